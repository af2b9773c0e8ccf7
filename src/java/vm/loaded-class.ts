import { interfacesOf } from '../../runtime/context/publication';
import type { Value } from './library-classes';

/** Every Java object finds its class under this key. */
export const CLASS = Symbol('class');

export type Method = (this: Value, ...args: Value[]) => unknown;

export type ClassKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation';

/** A class as the compiler or the library describes it. */
export interface ClassFile {
  name: string;
  simpleName: string;
  kind: ClassKind | 'primitive' | 'array';
  superclass?: LoadedClass;
  interfaces?: LoadedClass[];
  /** Instance methods and constructors, by key. */
  methods?: Record<string, Method>;
  abstractKeys?: string[];
  /** Static methods by key, and static fields by name. */
  statics?: Record<string, Value>;
  /** The instance fields with their default values. */
  fields?: Record<string, Value>;
  initializer?: () => Generator;
  /** Of an array. */
  element?: LoadedClass;
  /** Objects inherit from this class of the model, so that the model knows them. */
  host?: { prototype: object };
  isSource?: boolean;
}

export interface LoadedClass extends ClassFile {
  statics: Record<string, Value>;
  /** Has the inherited methods too. */
  prototype: Record<string | symbol, Value>;
  /** The class itself is among them. */
  supertypes: Set<LoadedClass>;
  initialization: 'due' | 'running' | 'done' | 'failed';
}

/** The model of Spring calls a method without parameters by its bare name. */
const LIBRARY_CALLBACKS =
  /^(close|shutdown(Now)?|start|stop|destroy|initialize|after(PropertiesSet|SingletonsInstantiated)|is(Running|AutoStartup)|get(Order|Phase))\(\)$/;
const RESERVED_NAMES = /^(then|constructor|toString|valueOf|toJSON|__proto__|name|message|cause)$/;

export function bareName(key: string, isSource = true): string | undefined {
  if (!key.endsWith('()') || key === '<init>()') return undefined;
  const name = key.slice(0, -2);
  return (isSource ? !RESERVED_NAMES.test(name) : LIBRARY_CALLBACKS.test(key)) ? name : undefined;
}

/** A class such as `Unnamed.Iterator` stands for several of the JDK's, so its name must not show. */
export function isUnnamed({ name, isSource }: ClassFile): boolean {
  return !isSource && name.includes('.Unnamed$');
}

/** The type's name for the model: Spring's own types go by their simple names. */
export function modelName({
  name,
  simpleName,
  isSource,
}: Pick<ClassFile, 'name' | 'simpleName' | 'isSource'>): string {
  return isSource ? name : simpleName;
}

/** The class whose method runs for this key: a superclass, or else the most specific interface. */
export function implementorOf(type: LoadedClass, key: string): LoadedClass | undefined {
  const has = ({ methods }: LoadedClass): boolean => !!methods && Object.hasOwn(methods, key);
  for (let each: LoadedClass | undefined = type; each; each = each.superclass) {
    if (has(each)) return each;
  }
  const defaults = [...type.supertypes].filter(has);
  return defaults.find((one) =>
    defaults.every((other) => one === other || !other.supertypes.has(one)),
  );
}

function buildPrototype(type: LoadedClass): void {
  const { prototype, superclass, host } = type;
  const add = (owner: LoadedClass, key: string): void => {
    const alias = bareName(key, !!owner.isSource);
    prototype[key] = owner.methods![key];
    if (alias) prototype[alias] = prototype[key];
  };
  if (host) for (const key in superclass?.prototype) prototype[key] = superclass.prototype[key];
  for (const each of type.supertypes) {
    if (each === type || superclass?.supertypes.has(each)) continue;
    for (const key in each.methods) if (implementorOf(type, key) === each) add(each, key);
  }
  for (const key in type.methods) add(type, key);
  // A private method is a callback by its bare name too, unless it would hide an inherited one.
  for (const key in type.methods) {
    const alias = bareName(key.replace(/:\d+$/, ''), !!type.isSource);
    if (alias) prototype[alias] ??= type.methods[key];
  }
  Object.assign(prototype, type.fields);
}

export function link(file: ClassFile): LoadedClass {
  const { superclass, interfaces = [], host } = file;
  const type: LoadedClass = {
    ...file,
    statics: file.statics ?? {},
    prototype: Object.create((host ?? superclass)?.prototype ?? Object.prototype),
    supertypes: new Set(),
    initialization: file.isSource ? 'due' : 'done',
  };
  type.supertypes.add(type);
  for (const parent of superclass ? [superclass, ...interfaces] : interfaces) {
    for (const each of parent.supertypes) type.supertypes.add(each);
  }
  buildPrototype(type);
  // The model names an event by its constructor, and matches listeners by these names.
  const constructor = { name: file.simpleName };
  interfacesOf.set(constructor, [...type.supertypes].map(modelName));
  Object.defineProperties(type.prototype, {
    constructor: { value: constructor },
    [CLASS]: { value: type },
  });
  return type;
}
