import type { InjectionPoint } from '../../java/spring/injection';
import { isA } from '../../runtime/beans/bean';
import type { Dependency } from '../../runtime/beans/definitions';
import {
  BeanCreationException,
  BeanCycle,
  NoSuchBean,
  NoUniqueBean,
} from '../../runtime/beans/exceptions';
import { chainOf } from '../../runtime/process/exceptions';
import type { Bean } from '../beans/bean';

/** No bean of the source fits, though the source has the type. A library may still supply one. */
export interface MissingDependency {
  bean: Bean;
  point: InjectionPoint;
}

/** Several beans fit, and nothing in the source settles the choice. */
export interface AmbiguousDependency extends MissingDependency {
  candidates: Bean[];
}

/** Injected in place of a bean that the source cannot supply. */
const NOTHING: Dependency = { type: 'String', value: '' };

function placeKey({ file, line, name }: InjectionPoint): string {
  return `${file}:${line}:${name}`;
}

/**
 * The places at which Spring would stop. The reader records each and goes on: its source is only
 * part of the application, and the order of one that does not start is what its owner wants most.
 */
export class WiringFaults {
  /** A post-processor needs these beans before Spring can give a constructor arguments. */
  readonly constructedTooEarly: Bean[] = [];
  private readonly cyclesByPath = new Map<string, Bean[]>();
  private readonly missingByPlace = new Map<string, MissingDependency>();
  private readonly ambiguousByPlace = new Map<string, AmbiguousDependency>();
  private readonly beansById: Map<string, Bean>;
  /** The runtime injects none of these, since injecting the proxy creates nothing. */
  private readonly scopedProxies: Bean[];

  /** `idsByName` has the aliases of beans too. */
  constructor(
    beans: Bean[],
    private readonly idsByName: Map<string, string>,
  ) {
    this.beansById = new Map(beans.map((bean) => [bean.id, bean]));
    this.scopedProxies = beans.filter(({ scopedProxy }) => scopedProxy);
  }

  /** In each, a bean waits for the next, and the last is the first again. */
  get cycles(): Bean[][] {
    return [...this.cyclesByPath.values()];
  }

  get missing(): MissingDependency[] {
    return [...this.missingByPlace.values()];
  }

  get ambiguous(): AmbiguousDependency[] {
    return [...this.ambiguousByPlace.values()];
  }

  isAmbiguous(point: InjectionPoint): boolean {
    return this.ambiguousByPlace.has(placeKey(point));
  }

  /** Records why an injection failed, and gives the runtime something else to inject. */
  readonly substitute = (id: string, failed: Dependency, error: Error): Dependency | undefined => {
    const point = failed as InjectionPoint;
    const { type, wanted, qualifier } = point;
    const bean = this.beansById.get(id)!;
    if (error instanceof NoUniqueBean) {
      const candidates = this.beansOf(error.candidates);
      this.ambiguousByPlace.set(placeKey(point), { bean, point, candidates });
      return { ...point, as: 'list' };
    }
    if (error instanceof NoSuchBean) {
      const aliased = qualifier && this.idsByName.get(qualifier);
      if (aliased && aliased !== qualifier) return { ...point, qualifier: aliased };
      if (type !== wanted.key && !type.endsWith('<?>'))
        return { ...point, type: `${wanted.key}<?>` };
      const hasProxy = this.scopedProxies.some(({ declared }) => isA(declared, wanted.key));
      if (wanted.source && !point.as && !hasProxy)
        this.missingByPlace.set(placeKey(point), { bean, point });
      return NOTHING;
    }
    return this.recordCycle(error) ? NOTHING : undefined;
  };

  /** Gives whether the error comes from a cycle. */
  recordCycle(error: unknown): boolean {
    const found = chainOf(error).find((cause) => cause instanceof BeanCycle);
    if (found) this.cyclesByPath.set(found.cycle.join(), this.beansOf(found.cycle));
    return !!found;
  }

  /** For a failure outside any injection. Gives whether another attempt may get further. */
  removeCause(error: unknown): boolean {
    const causes = chainOf(error);
    const path = this.beansOf(
      causes.flatMap((cause) => (cause instanceof BeanCreationException ? cause.bean : [])),
    );
    const last = path.at(-1);
    if ((causes.at(-1) as Error).name === 'NoSuchMethodException' && last) {
      this.constructedTooEarly.push(last);
      return last.parameters.splice(0).length > 0;
    }
    this.recordCycle(error);
    return !!path.findLast(({ dependsOn }) => dependsOn.length)?.dependsOn.splice(0).length;
  }

  private beansOf(ids: string[]): Bean[] {
    return ids.flatMap((id) => this.beansById.get(id) ?? []);
  }
}
