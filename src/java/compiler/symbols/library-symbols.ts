import { memo } from '../../memo';
import { findLibraryClass, keyOfSignature, type LibraryClass } from '../../vm/library-classes';
import type { ClassKind } from '../../vm/loaded-class';
import { classType, VOID, type ClassType, type Type } from '../types/types';
import { SignatureReader } from './signature-reader';
import { classSymbol, type ClassSymbol, type Constant, type Header, type Members } from './symbols';

function readHeader(
  { header: text, binaryName }: LibraryClass,
  kind: ClassKind,
  header: Header,
): void {
  const reader = new SignatureReader(text);
  reader.modifiers();
  reader.next();
  reader.next();
  header.typeParameters = reader.typeParameters();
  const after = (keyword: string): ClassType[] =>
    reader.take(keyword) ? reader.list(() => reader.type() as ClassType) : [];
  const extended = after('extends');
  header.interfaces = kind === 'interface' ? extended : after('implements');
  if (kind === 'enum') header.superclass = libraryType('Enum', libraryType(binaryName));
  else if (kind === 'class' && binaryName !== 'java.lang.Object')
    header.superclass = extended[0] ?? libraryType('Object');
}

function readMembers(declared: LibraryClass, owner: ClassSymbol, members: Members): void {
  for (const [signature, implementation] of Object.entries(declared.members)) {
    if (/^\w+$/.test(signature)) continue;
    const reader = new SignatureReader(signature, owner.header.typeParameters);
    const modifiers = reader.modifiers();
    const typeParameters = reader.typeParameters(modifiers.has('static'));
    const isConstructor = reader.startsConstructor();
    const type = isConstructor ? VOID : reader.type();
    const name = reader.next();
    if (!reader.take('(')) {
      const isConstant =
        type.kind === 'primitive' || (type.kind === 'class' && type.symbol.name === 'String');
      const constant = isConstant ? (implementation!() as Constant) : undefined;
      members.fields.set(name, { name, key: name, owner, modifiers, type, constant });
      continue;
    }
    const parameters = reader.take(')') ? [] : reader.list(() => reader.type());
    reader.take(')');
    const thrown = reader.take('throws') ? reader.list(() => reader.type()) : [];
    if (!implementation && !modifiers.has('default')) modifiers.add('abstract');
    const key = keyOfSignature(signature, declared.simpleName);
    const method = {
      name,
      key,
      owner,
      modifiers,
      typeParameters,
      parameters,
      returns: type,
      thrown,
      isVarargs: signature.includes('...'),
    };
    (isConstructor ? members.constructors : members.methods).push(method);
  }
}

const symbolOf = memo((declared: LibraryClass): ClassSymbol => {
  const { binaryName, simpleName: name, header: text } = declared;
  const [, keyword, parameters = ''] =
    /(@?interface|class|enum) [\w.]+(<.*?>(?= (?:extends|implements) |$))?/.exec(text)!;
  const kind = keyword === '@interface' ? 'annotation' : (keyword as ClassKind);
  const modifiers = new SignatureReader(text).modifiers().add('static');
  if (kind === 'enum') modifiers.add('final');
  const packageName = binaryName.slice(0, binaryName.lastIndexOf('.'));
  const arity = new Set(parameters.match(/\b[A-Z]\b/g)).size;
  const symbol: ClassSymbol = classSymbol(
    { name, binaryName, packageName, kind, modifiers, arity },
    {
      header: (header) => readHeader(declared, kind, header),
      members: (members) => readMembers(declared, symbol, members),
    },
  );
  return symbol;
});

/** Takes a binary name, or a name such as `String` or `Map.Entry`. */
export function findLibrarySymbol(name: string): ClassSymbol | undefined {
  const declared = findLibraryClass(name);
  return declared && symbolOf(declared);
}

export function libraryType(name: string, ...args: Type[]): ClassType {
  const symbol = findLibrarySymbol(name);
  if (!symbol) throw new Error(`The library has no class ${name}.`);
  return classType(symbol, args);
}
