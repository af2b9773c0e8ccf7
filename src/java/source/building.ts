import {
  impliedMethod,
  type Declaration,
  type JavaClass,
  type JavaFile,
  type JavaMethod,
  type Variable,
} from './model';

// The steps that the outline and the reader of trees share in building the model.

/** No class file can have a name as long as this, and reading it would exhaust the stack. */
const MAX_NAME_LENGTH = 1000;

export function emptyClass(
  file: JavaFile,
  head: Declaration & Pick<JavaClass, 'kind' | 'outer'>,
): JavaClass {
  const { kind, name, line, annotations, modifiers, outer } = head;
  if (outer && outer.binaryName.length > MAX_NAME_LENGTH) throw new RangeError('Nested too deeply');
  const prefix = outer ? `${outer.binaryName}$` : file.packageName && `${file.packageName}.`;
  return {
    kind,
    name,
    line,
    annotations,
    modifiers,
    file,
    outer,
    binaryName: prefix + name,
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    fields: [],
    methods: [],
    constructors: [],
    blocks: [],
    members: [],
    enumConstants: [],
  };
}

/** `name` is what follows `import` or `import static`. */
export function addImport(file: JavaFile, name: string): void {
  if (name.endsWith('.*')) file.wildcards.push(name.slice(0, -2));
  else if (name) file.imports.set(name.slice(name.lastIndexOf('.') + 1), name);
}

export function addField(owner: JavaClass, variable: Variable): void {
  const { name, line, annotations, modifiers, type, value } = variable;
  owner.fields.push({ name, line, annotations, modifiers, type, value, owner });
}

export function addRecordComponents(record: JavaClass, parameters: Variable[]): void {
  for (const each of parameters) addField(record, { ...each, modifiers: 'private final' });
  record.constructors.push(impliedMethod(record, 'constructor', record.line, { parameters }));
}

/** A record starts out with its canonical constructor, which a written one replaces. */
export function addConstructor(method: JavaMethod, compact: boolean): void {
  const { kind, constructors } = method.owner;
  const [canonical] = constructors;
  method.name = 'constructor';
  if (compact && canonical) method.parameters = canonical.parameters;
  if (kind === 'record' && canonical?.parameters.length === method.parameters.length) {
    constructors[0] = method;
  } else constructors.push(method);
}
