import type { Calling } from '../../vm/calls';
import { classOf } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { textOf } from '../../vm/text';
import { newThrowable } from '../../vm/throwables';
import { hashOf } from './objects';
import { declareThrowable } from './throwable';

interface Specifier {
  text: string;
  index?: number;
  flags: string;
  width: number;
  precision?: number;
  /** In lower case. */
  conversion: string;
  isUpperCase: boolean;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([a-zA-Z%])?/g;

/** By conversion, the flags that it takes here. */
const FLAGS: Record<string, string | undefined> = {
  s: '-<',
  b: '-<',
  h: '-<',
  c: '-<',
  d: '-+ 0,(<',
  x: '-#0<',
  o: '-#0<',
  f: '-+ 0,(<',
  e: '-+ 0(<',
  n: '',
  '%': '-',
};

const BITS: Record<string, number | undefined> = { Byte: 8, Short: 16, Integer: 32, Long: 64 };

declareThrowable(
  'java.util',
  'class IllegalFormatException extends IllegalArgumentException',
  'none',
);
for (const name of [
  'UnknownFormatConversion',
  'MissingFormatArgument',
  'MissingFormatWidth',
  'IllegalFormatConversion',
  'IllegalFormatPrecision',
  'FormatFlagsConversionMismatch',
])
  declare('java.util', `class ${name}Exception extends IllegalFormatException`);

function fail(name: string, message: string): never {
  throw newThrowable(`${name}Exception`, message);
}

function readSpecifier(match: RegExpExecArray): Specifier {
  const [text, index, flags, width, precision, letter] = match;
  if (!letter || !/[a-hnostxA-CEGHSTX%]/.test(letter)) {
    const unknown = letter ?? match.input[match.index + 1] ?? '%';
    fail('UnknownFormatConversion', `Conversion = '${unknown}'`);
  }
  const conversion = letter.toLowerCase();
  const allowed = FLAGS[conversion];
  // As in "50% off".
  if (flags === ' ' && !precision && /[sbhco]/.test(conversion))
    fail('FormatFlagsConversionMismatch', `Conversion = ${conversion}, Flags =  `);
  const isOdd = /(.).*\1|-.*0|0.*-|\+.* | .*\+/.test(flags) || index === '0' || (width && !allowed);
  if (allowed === undefined || isOdd || [...flags].some((flag) => !allowed.includes(flag)))
    unsupported(`The format ${text}`);
  if (!width && /[-0]/.test(flags)) {
    if (flags.length > 1 || precision || conversion === '%') unsupported(`The format ${text}`);
    fail('MissingFormatWidth', text);
  }
  if (precision && /[cdxo%n]/.test(conversion)) fail('IllegalFormatPrecision', precision);
  return {
    text,
    index: index ? Number(index) : undefined,
    flags,
    width: Number(width ?? 0),
    precision: precision ? Number(precision) : undefined,
    conversion,
    isUpperCase: letter !== conversion,
  };
}

/** Java rounds the shortest decimal digits of the number half up, not its binary value. */
function decimalDigits(magnitude: number, precision: number, isScientific: boolean): string {
  const [mantissa, power] = magnitude.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  let exponent = Number(power);
  const kept = 1 + precision + (isScientific ? 0 : exponent);
  const roundsUp = digits[kept] >= '5';
  const head = BigInt(digits.padEnd(kept, '0').slice(0, Math.max(kept, 0)));
  let text = String(head + BigInt(roundsUp)).padStart(precision + 1, '0');
  if (isScientific && text.length > kept) [text, exponent] = [text.slice(0, -1), exponent + 1];
  if (precision) text = `${text.slice(0, -precision)}.${text.slice(-precision)}`;
  if (!isScientific) return text;
  return `${text}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function withSign({ flags, width }: Specifier, isNegative: boolean, digits: string): string {
  const positive = /[+ ]/.exec(flags)?.[0] ?? '';
  const [before, after] = isNegative ? (flags.includes('(') ? '()' : ['-', '']) : [positive, ''];
  const grouped = flags.includes(',')
    ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : digits;
  const padding = flags.includes('0') && digits !== 'Infinity' ? width : 0;
  return before + grouped.padStart(padding - before.length - after.length, '0') + after;
}

function numberText(specifier: Specifier, argument: Value): string {
  const { conversion, flags, width, precision = 6 } = specifier;
  const { name, simpleName } = classOf(argument);
  const type = name.startsWith('java.lang.') ? simpleName : '';
  const { value } = argument;
  if (conversion === 'c' && /^(Character|Byte|Short|Integer)$/.test(type))
    return value >= 0 && value <= 0x10ffff ? String.fromCodePoint(value) : unsupported('This %c');
  if (conversion === 'd' && BITS[type])
    return withSign(specifier, value < 0, String(value).replace('-', ''));
  if (/[xo]/.test(conversion) && BITS[type]) {
    const prefix = flags.includes('#') ? (conversion === 'x' ? '0x' : '0') : '';
    const digits = BigInt.asUintN(BITS[type], BigInt(value)).toString(conversion === 'x' ? 16 : 8);
    return prefix + digits.padStart(flags.includes('0') ? width - prefix.length : 0, '0');
  }
  if (!/[fe]/.test(conversion) || !/^(Float|Double)$/.test(type))
    fail('IllegalFormatConversion', `${conversion} != ${name}`);
  if (Number.isNaN(value)) return 'NaN';
  const digits = Number.isFinite(value)
    ? decimalDigits(Math.abs(value), precision, conversion === 'e')
    : 'Infinity';
  return withSign(specifier, value < 0 || Object.is(value, -0), digits);
}

function* argumentText(specifier: Specifier, argument: Value): Calling<string> {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(argument != null && argument !== false).slice(0, precision);
  if (conversion === 's' || argument == null) return (yield textOf(argument)).slice(0, precision);
  if (conversion === 'h') return ((yield hashOf(argument)) >>> 0).toString(16).slice(0, precision);
  return numberText(specifier, argument);
}

/** Hands over each piece as it is ready, since `printf` prints what comes before a failure. */
export function* formatTo(
  write: (text: string) => void,
  pattern: string,
  args: Value[] | null,
): Calling<void> {
  const matches = [...pattern.matchAll(SPECIFIER)];
  const specifiers = matches.map(readSpecifier);
  let [end, ordinary, last] = [0, 0, 0];
  for (const [at, specifier] of specifiers.entries()) {
    const { conversion, flags, width } = specifier;
    write(pattern.slice(end, matches[at].index));
    end = matches[at].index + specifier.text.length;
    let text = conversion === 'n' ? '\n' : '%';
    if (!/[n%]/.test(conversion)) {
      if (!flags.includes('<')) last = specifier.index ?? ++ordinary;
      if (!last || (args && last > args.length))
        fail('MissingFormatArgument', `Format specifier '${specifier.text}'`);
      text = yield* argumentText(specifier, args && args[last - 1]);
    }
    if (specifier.isUpperCase) text = text.toUpperCase();
    write(flags.includes('-') ? text.padEnd(width) : text.padStart(width));
  }
  write(pattern.slice(end));
}

export function* format(pattern: string, args: Value[] | null): Calling<string> {
  let result = '';
  yield* formatTo((text) => (result += text), pattern, args);
  return result;
}
