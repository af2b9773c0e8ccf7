import { instanceFields, parameterTypeNode } from './source-members';
import { isInterface, type ClassSymbol, type FieldSymbol, type Members } from './symbols';

// The members that Java gives a class without their being written, as Java source.

export function writtenType({ declaration, node }: FieldSymbol): string {
  const brackets =
    declaration!.type === 'spread_parameter' ? '[]' : (node!.parts.dimensions?.text ?? '');
  return parameterTypeNode(declaration!).text + brackets;
}

/** `read` is a field's name or a getter's call. */
export function membersAreEqual(read: string): string {
  return `((java.lang.Object) this.${read} == null ? (java.lang.Object) that.${read} == null : ((java.lang.Object) this.${read}).equals(that.${read}))`;
}

export function memberHash(read: string, ofNull: number): string {
  return `((java.lang.Object) this.${read} == null ? ${ofNull} : ((java.lang.Object) this.${read}).hashCode())`;
}

function fieldsText(fields: FieldSymbol[]): string {
  return fields.map(({ name }) => `${name}=" + this.${name} + "`).join(', ');
}

function recordMembers({ name, source }: ClassSymbol, members: Members, access: string): string {
  const fields = instanceFields(members);
  const components = fields.map((field) => `${writtenType(field)} ${field.name}`);
  const isVarargs = source!.node.parts.parameters.children.at(-1)?.type === 'spread_parameter';
  const parameters = isVarargs
    ? components.join().replace(/\[\]( \S+)$/, '...$1')
    : components.join();
  const hash = fields.reduce((sum, field) => `(${sum}) * 31 + ${memberHash(field.name, 0)}`, '0');
  return [
    `${access} ${name}(${parameters}) { ${fields.map((field) => `this.${field.name} = ${field.name};`).join('')} }`,
    ...fields.map((field, at) => `public ${components[at]}() { return this.${field.name}; }`),
    `public java.lang.String toString() { return "${name}[${fieldsText(fields)}]"; }`,
    `public int hashCode() { return ${hash}; }`,
    `public boolean equals(java.lang.Object other) { return ${[`other instanceof ${name} that`, ...fields.map((field) => membersAreEqual(field.name))].join(' && ')}; }`,
  ].join('\n');
}

function enumMembers({ name, source }: ClassSymbol): string {
  const constants = source!.body
    .filter(({ type }) => type === 'enum_constant')
    .map(({ parts }) => parts.name.text);
  return `public static ${name}[] values() { return new ${name}[] {${constants.join()}}; }
    public static ${name} valueOf(java.lang.String name) { return java.lang.Enum.valueOf(${name}.class, name); }`;
}

/** One that the class declares itself takes the place of its implied twin. */
export function impliedMembers(owner: ClassSymbol, members: Members): string {
  if (!owner.name || isInterface(owner)) return '';
  const access = ['public', 'protected', 'private'].find((each) => owner.modifiers.has(each)) ?? '';
  if (owner.kind === 'record') return recordMembers(owner, members, access);
  const constructor = members.constructors.length ? '' : `${access} ${owner.name}() {}`;
  return constructor + (owner.kind === 'enum' ? enumMembers(owner) : '');
}
