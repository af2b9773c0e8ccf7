import { acceptCompletion } from '@codemirror/autocomplete';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { LanguageSupport, StreamLanguage } from '@codemirror/language';
import { nextDiagnostic } from '@codemirror/lint';
import { type Extension, Prec } from '@codemirror/state';
import { keymap, placeholder } from '@codemirror/view';
import { styleTags, tags } from '@lezer/highlight';
import { java } from './java-language';
import { javaSupport } from './java-support';
import { typescriptSupport } from './typescript-support';

/** Sandpack's own TypeScript reads `<T>` as JSX, and does not pick out decorators. */
const typescript = typescriptLanguage.configure({
  props: [
    styleTags({
      'Decorator/"@" Decorator/VariableName Decorator/CallExpression/VariableName': tags.annotation,
    }),
  ],
});

const properties = StreamLanguage.define({
  token(stream) {
    if (stream.sol() && stream.match(/\s*[#!].*/)) return 'comment';
    if (stream.sol() && stream.match(/[^=:]+/)) return 'keyword';
    stream.skipToEnd();
    return null;
  },
});

/** For Sandpack, which would take any file that it does not know for JavaScript. */
export const LANGUAGES = [
  { name: 'java', extensions: ['java'], language: new LanguageSupport(java) },
  { name: 'typescript', extensions: ['ts'], language: new LanguageSupport(typescript) },
  { name: 'properties', extensions: ['properties'], language: new LanguageSupport(properties) },
];

const keys = Prec.high(
  keymap.of([
    { key: 'Tab', run: acceptCompletion },
    { key: 'F8', run: nextDiagnostic },
  ]),
);

export function supportFor(file: string): Extension {
  if (file.endsWith('.java')) return [javaSupport, keys];
  if (file.endsWith('.ts')) return [typescriptSupport, keys];
  return placeholder('# spring.main.lazy-initialization=true');
}
