import { annotationsOf, findAnnotation, findOnAny, type Present } from '../source/annotations';
import { has, isConcrete, type JavaClass } from '../source/model';
import { sourceAncestors, typeOfClass } from '../source/types';
import { enumAttribute } from './attributes';
import { keysOf } from './hooks';
import { STEREOTYPES } from './spring-types';

/** One `@ComponentScan`, or what stands for one. */
export interface Scan {
  /** In the order in which they are searched. */
  packages: string[];
  accepts(type: JavaClass): boolean;
  /** Part of it cannot be evaluated. */
  unclear: boolean;
}

export function isComponent(type: JavaClass): boolean {
  return type.kind === 'fragment' || !!findAnnotation(type, type, ...STEREOTYPES);
}

/** ClassPathScanningCandidateComponentProvider#isCandidateComponent */
export function canBeScanned(type: JavaClass): boolean {
  const { outer, kind } = type;
  return (
    (isConcrete(type) || (kind === 'class' && !!findOnAny(type.methods, 'Lookup'))) &&
    (!outer || has(type, 'static') || kind === 'record' || outer.kind === 'interface')
  );
}

export function isInPackage({ file: { packageName } }: JavaClass, base: string): boolean {
  if (!base.includes('*'))
    return !base || (packageName.startsWith(base) && (packageName[base.length] ?? '.') === '.');
  const pattern = base.replace(/\.\*\*|\*+|[^\w]/g, (part) =>
    part === '.**' ? '(\\..+)?' : part[0] === '*' ? '[^.]*' : `\\${part}`,
  );
  return new RegExp(`^${pattern}(\\.|$)`).test(packageName);
}

/** Replaces each `${key}` that has a value. */
type Placeholders = (text: string) => string;

type Filter = (type: JavaClass) => boolean;

/** Undefined for a filter that is code. Spring Boot's own two exclude nothing that is scanned here. */
function filterOf(filter: Present): Filter | undefined {
  const kind = enumAttribute(filter, 'type') ?? 'ANNOTATION';
  const keys = filter.classes('classes', 'value').map(({ key }) => key);
  if (kind === 'ASSIGNABLE_TYPE')
    return (type) => keys.some((key) => keysOf(typeOfClass(type)).has(key));
  if (kind === 'ANNOTATION') return (type) => !!findAnnotation(type, type, ...keys);
  if (
    kind === 'CUSTOM' &&
    keys.every((key) => /^(Type|AutoConfiguration)ExcludeFilter$/.test(key))
  ) {
    return () => false;
  }
  if (kind !== 'REGEX') return undefined;
  try {
    const patterns = filter.strings('pattern').map((text) => new RegExp(`^(?:${text})$`));
    return ({ binaryName }) => patterns.some((pattern) => pattern.test(binaryName));
  } catch {
    return undefined;
  }
}

export function scanOf(annotation: Present, type: JavaClass, withValues: Placeholders): Scan {
  const written = annotation
    .strings('basePackages', 'scanBasePackages', 'value')
    .map((text) => text && withValues(text));
  const marked = annotation.classes('basePackageClasses', 'scanBasePackageClasses');
  const evaluated = written.filter((text): text is string => !!text && !text.includes('${'));
  const packages = [
    ...evaluated.flatMap((text) => text.split(/[,;\s]+/).filter(Boolean)),
    ...marked.flatMap(({ source }) => source?.file.packageName ?? []),
  ];
  const [includes, excludes] = ['includeFilters', 'excludeFilters'].map((name) =>
    annotation.nested(name).map(filterOf),
  );
  if (annotation.constant('useDefaultFilters') !== false) includes.push(isComponent);
  return {
    packages:
      packages.length || evaluated.length + marked.length ? packages : [type.file.packageName],
    accepts: (each) =>
      includes.some((filter) => filter?.(each)) && !excludes.some((filter) => filter?.(each)),
    unclear: evaluated.length < written.length || [...includes, ...excludes].includes(undefined),
  };
}

/** A `@ComponentScan` that is written on the class replaces the one in `@SpringBootApplication`. */
export function scansOf(type: JavaClass, withValues: Placeholders): Scan[] {
  return sourceAncestors(type).flatMap((each) => {
    const annotations = annotationsOf(each, each);
    const scans = annotations.flatMap((annotation) => {
      const { key } = annotation.type;
      return key === 'ComponentScans'
        ? annotation.nested('value')
        : key === 'ComponentScan'
          ? annotation
          : [];
    });
    const direct = scans.filter(({ carrier }) => !carrier);
    const implied = annotations.filter(({ type }) => type.key === 'SpringBootApplication');
    return (direct.length ? direct : [...implied, ...scans]).map((scan) =>
      scanOf(scan, each, withValues),
    );
  });
}
