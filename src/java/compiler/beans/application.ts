import { findOnAny } from '../../source/annotations';
import type { JavaClass } from '../../source/model';
import type { ClassDescription, JavaProgram } from '../../vm/program';
import type { Compilation } from '../compilation';
import { refuse } from '../problem';
import type { ClassSymbol } from '../symbols/symbols';
import { annotationNamed, annotationsOn, namesIn, type Node } from '../tree';
import { describeType } from './bean-class';
import { Declarations, whereIs } from './declarations';
import { describeComponent } from './definitions';
import { InjectionPoints } from './injection-points';
import { ReflectedClass } from './reflected-class';
import { readResources } from './resources';
import { Routes } from './routes';
import { possibleBeans } from './scan';

const NOT_FOR_SPRING =
  /(^|\.)(Override|SuppressWarnings|SneakyThrows|Deprecated|Documented|Target|Retention)$/;

const isForSpring = ({ parts }: Node): boolean => !NOT_FOR_SPRING.test(parts.name.text);

/** The reader of annotations does not look into the bodies of methods. */
function checkLocalClass({ source }: ClassSymbol): void {
  const marked = source!.body.flatMap(annotationsOn).find(isForSpring);
  if (marked) refuse(marked, `@${marked.parts.name.text} in a local or anonymous class`);
}

function checkRetention({ name, source }: ClassSymbol): void {
  const meaningful = annotationsOn(source!.node).find(isForSpring);
  const retention = annotationNamed(source!.node, 'Retention');
  if (meaningful && !(retention && namesIn(retention).includes('RUNTIME')))
    refuse(
      meaningful,
      `@${meaningful.parts.name.text} on an annotation that is gone at run time`,
      `Spring sees @${name} only if it has @Retention(RetentionPolicy.RUNTIME).`,
    );
}

/** The model has Boot's own scheduler, and no cache manager of Boot's. */
function checkFeatures({ all }: Declarations, points: InjectionPoints): void {
  const [scheduling, caching] = ['EnableScheduling', 'EnableCaching'].map((key) =>
    all.find((type) => findOnAny([type], key)),
  );
  if (scheduling && points.hasBean('ScheduledExecutorService'))
    refuse(whereIs(scheduling), '@EnableScheduling with a scheduler bean of your own');
  if (caching && !points.hasBean('CacheManager'))
    refuse(
      whereIs(caching),
      '@EnableCaching without a CacheManager bean',
      'Add a @Bean method that returns new ConcurrentMapCacheManager().',
    );
}

function describeClasses(declarations: Declarations): JavaProgram['classes'] {
  const { compilation } = declarations;
  const points = new InjectionPoints(declarations);
  const routes = new Routes(declarations.sendsRequests);
  const beans = possibleBeans(declarations);

  function describe(symbol: ClassSymbol): ClassDescription {
    const declared = declarations.ofClass(symbol);
    if (!declared) checkLocalClass(symbol);
    const reflected = new ReflectedClass(symbol, declarations, points);
    const type = describeType(reflected, routes);
    if (!declared || !beans.has(declared)) return { type };
    const definition = describeComponent(declared, reflected);
    const used = symbol.members.constructors.find(({ key }) => key === definition?.key);
    const constructor = whereIs(declared, used?.source!.node.parts.name.line);
    return { type: { ...type, sources: { ...type.sources, constructor } }, definition };
  }

  const classes: JavaProgram['classes'] = {};
  for (const symbol of compilation.classes.values()) {
    compilation.attempt(() => {
      if (symbol.kind === 'annotation') checkRetention(symbol);
      else if (symbol.kind === 'class' || symbol.kind === 'record')
        classes[symbol.binaryName] = describe(symbol);
    });
  }
  // What is wrong with one class would make the others seem to lack a bean.
  if (compilation.problems.length) return classes;
  points.check();
  checkFeatures(declarations, points);
  return classes;
}

/** All that the model of Spring needs to know of a program, beyond its code. */
export function describeApplication(
  compilation: Compilation,
  declared: JavaClass[],
  files: Record<string, string>,
): Pick<
  JavaProgram,
  'classes' | 'properties' | 'profileProperties' | 'usesTransactions' | 'usesSpring'
> {
  const declarations = new Declarations(compilation, declared);
  return {
    classes: describeClasses(declarations),
    usesTransactions: declarations.usesTransactions,
    usesSpring: [...compilation.libraryClasses.keys()].some((name) =>
      name.startsWith('org.springframework.'),
    ),
    ...readResources(files),
  };
}
