import { SpringException } from '../../runtime/process/exceptions';
import { memo } from '../memo';
import {
  findLibraryClass,
  keyOfSignature,
  libraryClassOfHost,
  withoutTypeArguments,
  type Implementation,
  type LibraryClass,
  type Value,
} from './library-classes';
import { CLASS, link, type ClassFile, type LoadedClass, type Method } from './loaded-class';

const PRIMITIVE_CODES: Record<string, string | undefined> = {
  boolean: 'Z',
  byte: 'B',
  char: 'C',
  short: 'S',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
  void: 'V',
};

function asMethod(implementation: Implementation): Method {
  return function (...args) {
    return implementation(this, ...args);
  };
}

/** A static field is made on first use, so that its class can be linked first. */
function addField(statics: object, name: string, make: Implementation): void {
  const get = (): unknown => {
    const value = make();
    Object.defineProperty(statics, name, { value });
    return value;
  };
  Object.defineProperty(statics, name, { get, configurable: true, enumerable: true });
}

function membersOf({
  members,
  simpleName,
}: LibraryClass): Pick<ClassFile, 'methods' | 'statics' | 'abstractKeys'> {
  const methods: Record<string, Method> = {};
  const statics: Record<string, Value> = {};
  const abstractKeys: string[] = [];
  for (const [signature, implementation] of Object.entries(members)) {
    const isStatic = /\bstatic /.test(signature);
    const key = signature.includes('(') ? keyOfSignature(signature, simpleName) : undefined;
    if (!implementation) abstractKeys.push(key!);
    else if (isStatic && key) statics[key] = implementation;
    else if (isStatic)
      addField(statics, signature.slice(signature.lastIndexOf(' ') + 1), implementation);
    else methods[key ?? signature] = asMethod(implementation);
    if (!isStatic && key?.startsWith('compareTo(') && methods[key])
      methods['compareTo(Object)'] = methods[key];
  }
  return { methods, statics, abstractKeys };
}

const linkLibraryClass = memo((declared: LibraryClass): LoadedClass => {
  const { binaryName: name, simpleName, header, host } = declared;
  const [, keyword, extended = '', implemented = ''] =
    /(class|interface|enum) [\w.]+(?: extends ([\w., ]+?))?(?: implements ([\w., ]+))?$/.exec(
      withoutTypeArguments(header),
    )!;
  const classesIn = (list: string): LoadedClass[] =>
    list.split(', ').filter(Boolean).map(classNamed);
  const kind = keyword as ClassFile['kind'];
  const implied = kind === 'enum' ? 'Enum' : simpleName === 'Object' ? '' : 'Object';
  const [superclass] = kind === 'interface' ? [] : classesIn(extended || implied);
  const interfaces = classesIn(kind === 'interface' ? extended : implemented);
  return link({ name, simpleName, kind, superclass, interfaces, host, ...membersOf(declared) });
});

const known = new Map<string, LoadedClass>();

/** A class of the library or a primitive type. */
export function classNamed(name: string): LoadedClass {
  let type = known.get(name);
  if (type) return type;
  const declared = findLibraryClass(name);
  if (!declared && !PRIMITIVE_CODES[name]) throw new Error(`The library has no class ${name}.`);
  type = declared
    ? linkLibraryClass(declared)
    : link({ name, simpleName: name, kind: 'primitive' });
  known.set(name, type);
  return type;
}

export const arrayClass = memo((element: LoadedClass): LoadedClass => {
  const code = element.element
    ? element.name
    : element.kind === 'primitive'
      ? PRIMITIVE_CODES[element.name]
      : `L${element.name};`;
  return link({
    name: `[${code}`,
    simpleName: `${element.simpleName}[]`,
    kind: 'array',
    element,
    superclass: classNamed('Object'),
    interfaces: [classNamed('Cloneable'), classNamed('Serializable')],
  });
});

/** The class of an object that the model made, such as an event or an exception. */
function classOfHosted(value: object): LoadedClass {
  const named = value instanceof SpringException && findLibraryClass(value.name);
  if (named) return linkLibraryClass(named);
  for (let each = value; (each = Object.getPrototypeOf(each));) {
    const declared = libraryClassOfHost(each.constructor);
    if (declared) return linkLibraryClass(declared);
  }
  return classNamed('Object');
}

export function classOf(value: Value): LoadedClass {
  if (typeof value === 'string') return classNamed('String');
  if (typeof value === 'boolean') return classNamed('Boolean');
  return value[CLASS] ?? classOfHosted(value);
}

export function isSubclass(type: LoadedClass, parent: LoadedClass): boolean {
  if (type.supertypes.has(parent)) return true;
  if (type.element && parent.element) return isSubclass(type.element, parent.element);
  return type.kind !== 'primitive' && parent.name === 'java.lang.Object';
}

export function isInstance(value: Value, type: LoadedClass | string): boolean {
  return (
    value != null && isSubclass(classOf(value), typeof type === 'string' ? classNamed(type) : type)
  );
}

/** An object of the class with this state, for which no constructor runs. */
export function allocate(type: LoadedClass | string, state?: object): Value {
  const { prototype } = typeof type === 'string' ? classNamed(type) : type;
  return Object.assign(Object.create(prototype), state);
}
