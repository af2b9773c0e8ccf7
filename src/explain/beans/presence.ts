import { append } from '../../java/memo';
import { findAnnotation } from '../../java/source/annotations';
import { scopeClass } from '../../java/source/model';
import { resolveType, typeOfClass, type Type } from '../../java/source/types';
import { beanAttributes } from '../../java/spring/bean-settings';
import { defaultName, givenName } from '../../java/spring/components';
import { conditionsOf, type Condition } from '../../java/spring/conditions';
import { keysOf } from '../../java/spring/hooks';
import type { Application } from '../project/application';
import { holds, whyNot } from './conditions';
import type { Candidate, Route } from './discovery';
import { all, any, not, type Truth } from './truth';

/** The bean's name, then its aliases. A class that is both imported and scanned has the scan's name. */
export function namesOf({ declaration }: Candidate, routes: Route[]): string[] {
  if ('owner' in declaration) return beanAttributes(declaration).names;
  const { binaryName } = declaration;
  if (routes.every(({ kind }) => kind === 'properties')) {
    const prefix = findAnnotation(declaration, declaration, 'ConfigurationProperties')?.constant(
      'prefix',
      'value',
    );
    return [prefix ? `${prefix}-${binaryName}` : binaryName];
  }
  return [
    givenName(declaration) ?? (routes.some(isScanOrSource) ? defaultName(declaration) : binaryName),
  ];
}

const isScanOrSource = ({ kind }: Route): boolean => kind === 'source' || kind === 'scan';

/** Whether `other` is registered by the time that Spring tests the bean conditions of `candidate`. */
function comesBefore(other: Candidate, candidate: Candidate): Truth {
  const [{ kind, from }] = other.routes;
  const [own] = candidate.routes;
  // A scanned class is registered before its conditions are tested, and so finds itself.
  if (other === candidate) return other.routes.some(isScanOrSource) ? undefined : false;
  if (other.routes.some(isScanOrSource) || other === own.from) return true;
  if (other.autoConfigurationIndex !== candidate.autoConfigurationIndex)
    return (other.autoConfigurationIndex ?? -1) < (candidate.autoConfigurationIndex ?? -1);
  if (kind !== 'method' || !from) return undefined;
  if (from === candidate) return false;
  if (from !== own.from || own.kind !== 'method') return undefined;
  return from.members.indexOf(other) < from.members.indexOf(candidate);
}

/** Which candidates are beans, as far as the source settles their conditions. */
export class Presence {
  private readonly settled = new Map<Candidate, Truth>();
  /** For each candidate that is no bean, the condition that failed, and whose it is. */
  private readonly failures = new Map<Candidate, { condition: Condition; on: Candidate }>();
  private index?: { byType: Map<string, Candidate[]>; byName: Map<string, Candidate[]> };
  /** Whether every bean of a class of the source is among the candidates. */
  private readonly seesAll: boolean;

  constructor(
    private readonly candidates: Candidate[],
    private readonly application: Application,
  ) {
    const { complete, launch } = application;
    this.seesAll =
      complete &&
      launch.contexts.length === 1 &&
      candidates.every(({ unclear }) => !unclear.length);
  }

  of(candidate: Candidate): Truth {
    if (!this.settled.has(candidate)) {
      // Candidates whose conditions depend on each other stay unsettled.
      this.settled.set(candidate, undefined);
      this.settled.set(candidate, this.settle(candidate));
    }
    return this.settled.get(candidate);
  }

  /** A sentence, for a candidate that is no bean. */
  whyAbsent(candidate: Candidate): string {
    const { condition, on } = this.failures.get(candidate)!;
    const reason = whyNot(condition, this.application);
    return on === candidate ? reason : `On ${on.declaration.name}, ${reason}`;
  }

  openRoutes({ routes }: Candidate): Route[] {
    return routes.filter(({ from }) => !from || this.of(from) !== false);
  }

  private settle(candidate: Candidate): Truth {
    const { declaration, routes } = candidate;
    const reached =
      routes.some(({ from }) => !from || this.of(from)) ||
      any(routes.map(({ from }) => this.of(from!)));
    if (reached === false) {
      this.failures.set(candidate, this.failures.get(routes[0].from!)!);
      return false;
    }
    const results: Truth[] = [reached];
    for (const condition of conditionsOf(declaration)) {
      const result =
        condition.kind === 'bean'
          ? this.beanConditionHolds(condition, candidate)
          : holds(condition, scopeClass(declaration), this.application);
      results.push(result);
      if (result !== false) continue;
      this.failures.set(candidate, { condition, on: candidate });
      break;
    }
    return all(results);
  }

  private beanConditionHolds(
    { types, names, wanted }: Condition & { kind: 'bean' },
    candidate: Candidate,
  ): Truth {
    const { byType, byName } = (this.index ??= this.indexCandidates());
    const exists = (others: Candidate[] = [], mayBeElsewhere: boolean): Truth => {
      const found = others.map((other) => {
        const isEarlier = comesBefore(other, candidate);
        return isEarlier === false ? false : all([isEarlier, this.of(other)]);
      });
      return any([...found, mayBeElsewhere ? undefined : false]);
    };
    const found = [
      ...types.map((type) =>
        type.args.length ? undefined : exists(byType.get(type.key), this.mayComeFromLibrary(type)),
      ),
      ...names.map((name) => exists(byName.get(name), true)),
    ];
    return wanted ? all(found) : not(any(found));
  }

  /** A library implements an interface that is marked for it, or that extends one of its own. */
  private mayComeFromLibrary({ source }: Type): boolean {
    if (!source || !this.seesAll) return true;
    return source.kind === 'interface' && source.annotations.length + source.interfaces.length > 0;
  }

  private indexCandidates(): NonNullable<Presence['index']> {
    const [byType, byName] = [new Map(), new Map()];
    for (const candidate of this.candidates) {
      const { declaration: each, routes } = candidate;
      const type = 'owner' in each ? resolveType(each.returns, each.owner) : typeOfClass(each);
      for (const key of keysOf(type)) append(byType, key, candidate);
      for (const name of namesOf(candidate, routes)) append(byName, name, candidate);
    }
    return { byType, byName };
  }
}
