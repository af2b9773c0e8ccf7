import type { BeanClass, BeanDefinition, Dependency } from '../../runtime/beans/definitions';
import type { PropertyCondition } from '../spring/conditions';

/** Java after compilation. Plain data, so a page can carry it and run it without a compiler. */
export interface JavaProgram {
  language: 'java';
  /** The body of a function that takes the instructions and gives the classes. */
  code: string;
  /** The source files, by the index that a place has. */
  files: string[];
  mainClass: string;
  /** What Spring would learn by reflection, by the class's binary name. */
  classes: Record<string, ClassDescription>;
  /** Those of application.properties. */
  properties: Record<string, string>;
  profileProperties: Record<string, Record<string, string>>;
  /** It then has the beans that Boot makes for a database. */
  usesTransactions: boolean;
  /** Its code names a class of Spring's. */
  usesSpring: boolean;
}

export interface PointDescription extends Omit<Dependency, 'convert' | 'prototype'> {
  /** What holds the beans or the values, outermost first: `Optional`, `List`, `[]` and the like. */
  wrappers: string[];
  /** The class of what they hold, by its binary name. */
  className: string;
}

export interface TransactionDescription {
  /** The class and the method, as Spring names a transaction. */
  name: string;
  propagation: string;
  readOnly: boolean;
  /** Exception classes, by name. */
  rollbackFor?: string[];
  noRollbackFor?: string[];
}

export interface AsyncDescription {
  /** The simple name of the return type, unless that is void. */
  future?: string;
  qualifier?: string;
}

export interface CacheDescription {
  /** The annotation's name. */
  operation: string;
  cache: string;
  /** The index of the parameter that is the key. Without one, all of them are. */
  keyParameter?: number;
  allEntries: boolean;
  /** By parameter, the name of its type if that is primitive. */
  primitives: (string | null)[];
  returns: string;
}

export interface TypeDescription extends Omit<
  BeanClass,
  'transactional' | 'caching' | 'asRunnable'
> {
  transactions?: Record<string, TransactionDescription>;
  asyncMethods?: Record<string, AsyncDescription>;
  caches?: Record<string, CacheDescription>;
  /** It has `@Async` methods, and would not work behind a proxy of its interfaces alone. */
  needsClassProxy?: boolean;
  /** The listener methods that hear everything, and whether they take an ApplicationEvent or what it wraps. */
  openListeners?: Record<string, 'event' | 'payload'>;
}

export interface DefinitionDescription extends Omit<
  BeanDefinition,
  'type' | 'create' | 'actualType' | 'condition' | 'beans' | 'imports'
> {
  /** The key of the constructor or the `@Bean` method. Absent if Spring finds no constructor to use. */
  key?: string;
  /** The class that has it. */
  className: string;
  /** Of a `@Bean` method, its return type. */
  type?: TypeDescription;
  propertyCondition?: PropertyCondition;
}

export interface ClassDescription {
  type: TypeDescription;
  /** Present if the class can be a bean. */
  definition?: DefinitionDescription & {
    /** Its name if it is imported, and not scanned. */
    importedName: string;
    beans: DefinitionDescription[];
    imports: string[];
    /** What its component scans find, and the scans of what they find. */
    scanned?: { className: string; scanPass: number }[];
  };
}
