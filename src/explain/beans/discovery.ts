import { findAnnotation } from '../../java/source/annotations';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import { typeOfClass } from '../../java/source/types';
import {
  beanMethodsOf,
  importedClasses,
  isProperties,
  memberConfigurations,
} from '../../java/spring/components';
import { keysOf } from '../../java/spring/hooks';
import {
  canBeScanned,
  isComponent,
  isInPackage,
  scanOf,
  scansOf,
  type Scan,
} from '../../java/spring/scanning';
import type { Application } from '../project/application';
import { InputError } from '../project/input';
import { withValues } from '../project/settings/properties';
import { at } from '../wording';
import { autoConfigurationsOf } from './auto-configurations';

/** One way in which Spring comes to a candidate. */
export interface Route {
  kind: 'source' | 'scan' | 'import' | 'method' | 'properties';
  /** The class that scans, imports or declares it. The route counts only if that is a bean. */
  from?: Candidate;
  scanPass?: number;
}

/** A class or `@Bean` method that is a bean if its conditions hold. */
export interface Candidate {
  declaration: JavaClass | JavaMethod;
  routes: Route[];
  imports: Candidate[];
  /** Its `@Bean` methods, then the `@ConfigurationProperties` classes that it enables. */
  members: Candidate[];
  /** The place among the auto-configurations of the one that brings it. Absent for the application's own. */
  autoConfigurationIndex?: number;
  /** What it registers in a way that is not followed, as sentences. */
  unclear: string[];
}

export interface Discovered {
  /** In the order in which they were found. */
  candidates: Candidate[];
  sources: Candidate[];
  autoConfigurations: Candidate[];
  excluded: JavaClass[];
}

/** Scans and imports are followed by recursion, here and in the runtime. */
const MAX_IMPORT_DEPTH = 200;

const REGISTERS_IN_CODE = /^(\w*ImportSelector|ImportBeanDefinitionRegistrar|BeanRegistrar)$/;

function cannotBeRead(what: string, { file, line }: JavaClass): string {
  return `${what} (${at({ file: file.path, line })}) cannot be read from the source.`;
}

/** Follows scans and imports, whatever the conditions. The runtime decides the order of registration. */
class Discovery {
  readonly candidates: Candidate[] = [];
  autoConfigurationIndex?: number;
  /** The same class in two modules is one class to the class loader. */
  private readonly byName = new Map<string, Candidate>();
  private readonly autoConfigurations: Set<JavaClass>;
  private passes = 0;
  private depth = 0;
  private readonly withValues = (text: string): string =>
    withValues(text, this.application.settings.properties);

  constructor(
    private readonly application: Application,
    private readonly sources: JavaClass[],
  ) {
    this.autoConfigurations = new Set(application.autoConfigurations);
  }

  visit(type: JavaClass, route: Route): Candidate {
    const fresh = this.reach(type, route);
    if (fresh && route.kind !== 'properties') this.follow(fresh);
    return this.byName.get(type.binaryName)!;
  }

  /** Notes the route, and gives the candidate if it is new. */
  private reach(type: JavaClass, route: Route): Candidate | undefined {
    const earlier = this.byName.get(type.binaryName);
    earlier?.routes.push(route);
    if (earlier) return undefined;
    const candidate = this.add(type, route);
    this.byName.set(type.binaryName, candidate);
    return candidate;
  }

  private follow(from: Candidate): void {
    const type = from.declaration as JavaClass;
    if (++this.depth > MAX_IMPORT_DEPTH) {
      const place = `${type.name} (${at({ file: type.file.path, line: type.line })})`;
      throw new InputError(
        `Classes import each other more than ${MAX_IMPORT_DEPTH} deep, at ${place}.`,
      );
    }
    for (const scan of scansOf(type, this.withValues)) {
      if (scan.unclear) from.unclear.push(cannotBeRead('Part of the component scan', type));
      this.scan(scan, from);
    }
    for (const each of [...memberConfigurations(type), ...importedClasses(type)]) {
      if ([...keysOf(typeOfClass(each))].some((key) => REGISTERS_IN_CODE.test(key)))
        from.unclear.push(cannotBeRead(`What ${each.name} registers`, each));
      else from.imports.push(this.visit(each, { kind: 'import', from }));
    }
    for (const method of beanMethodsOf(type))
      from.members.push(this.add(method, { kind: 'method', from }));
    for (const each of this.propertyClassesOf(type))
      from.members.push(this.visit(each, { kind: 'properties', from }));
    this.depth--;
  }

  scan({ packages, accepts }: Scan, from?: Candidate): void {
    const isFound = (type: JavaClass): boolean =>
      canBeScanned(type) &&
      accepts(type) &&
      !this.sources.includes(type) &&
      !this.isAutoConfiguration(type);
    const found = packages.flatMap((base) =>
      this.application.classpath.flatMap((module) => {
        const route: Route = { kind: 'scan', from, scanPass: this.passes++ };
        return module
          .filter((type) => isInPackage(type, base) && isFound(type))
          .map((type) => ({ type, route }));
      }),
    );
    // Spring registers all that a scan finds before it looks into any of them.
    const fresh = found.flatMap(({ type, route }) => this.reach(type, route) ?? []);
    for (const candidate of fresh) this.follow(candidate);
  }

  private add(declaration: JavaClass | JavaMethod, route: Route): Candidate {
    const { autoConfigurationIndex } = this;
    const candidate = {
      declaration,
      routes: [route],
      imports: [],
      members: [],
      autoConfigurationIndex,
      unclear: [],
    };
    this.candidates.push(candidate);
    return candidate;
  }

  /** AutoConfigurationExcludeFilter */
  private isAutoConfiguration(type: JavaClass): boolean {
    return (
      this.autoConfigurations.has(type) &&
      !!findAnnotation(type, type, 'Configuration', 'AutoConfiguration')
    );
  }

  private propertyClassesOf(type: JavaClass): JavaClass[] {
    const named =
      findAnnotation(type, type, 'EnableConfigurationProperties')?.classes('value') ?? [];
    const search = findAnnotation(type, type, 'ConfigurationPropertiesScan');
    const packages = search ? scanOf(search, type, this.withValues).packages : [];
    const scanned = packages.flatMap((base) =>
      this.application.classpath
        .flat()
        .filter((each) => isProperties(each) && isInPackage(each, base)),
    );
    return [...named.flatMap(({ source }) => source ?? []), ...scanned].filter(
      (each) => !isComponent(each),
    );
  }
}

/** The candidates of one context, from the classes that are handed to SpringApplication. */
export function discover(application: Application, sourceClasses: JavaClass[]): Discovered {
  const discovery = new Discovery(application, sourceClasses);
  const sources = sourceClasses.map((type) => discovery.visit(type, { kind: 'source' }));
  if (!application.launch.main)
    discovery.scan({ packages: [''], accepts: isComponent, unclear: false });
  const { imported, excluded } = autoConfigurationsOf(application, sourceClasses);
  const autoConfigurations = imported.map((type, place) => {
    discovery.autoConfigurationIndex = place;
    return discovery.visit(type, { kind: 'import' });
  });
  return { candidates: discovery.candidates, sources, autoConfigurations, excluded };
}
