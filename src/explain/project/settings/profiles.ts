import { Environment } from '../../../runtime/environment/environment';
import {
  hasPlaceholder,
  listIn,
  merged,
  relaxed,
  splitList,
  withoutTokenMark,
  withValues,
  type Properties,
} from './properties';

export interface Profiles {
  /** In order, with the members of each group after it. */
  active: string[];
  /** The active ones, or else the default ones. */
  accepted: string[];
  /** Those that the build or the environment fills in. */
  unknown: string[];
}

function withGroups(profiles: string[], properties: Properties): string[] {
  const expanded = new Set<string>();
  for (const pending = profiles.toReversed(); pending.length;) {
    const profile = pending.pop()!;
    if (expanded.has(profile)) continue;
    expanded.add(profile);
    pending.push(...listIn(properties, `spring.profiles.group.${profile}`).reverse());
  }
  return [...expanded];
}

/** Boot's class Profiles. Every layer adds its `include`, but only the last `active` counts. */
export function profilesOf(layers: Properties[], additional: string[]): Profiles {
  const properties = merged(layers);
  const included = layers
    .toReversed()
    .flatMap((layer) =>
      splitList(withValues(layer.get(relaxed('spring.profiles.include')) ?? '', properties)),
    );
  const named = [...additional, ...included, ...listIn(properties, 'spring.profiles.active')];
  const active = withGroups(
    named.filter((profile) => !hasPlaceholder(profile)),
    properties,
  );
  const defaults = listIn(properties, 'spring.profiles.default');
  return {
    active,
    accepted: active.length
      ? active
      : withGroups(defaults.length ? defaults : ['default'], properties),
    unknown: named.filter(hasPlaceholder).map(withoutTokenMark),
  };
}

/** Whether one of the expressions holds. Undefined if one is malformed. */
export function matchesProfiles(profiles: string[], expressions: string[]): boolean | undefined {
  try {
    return new Environment({}, profiles).matchesProfiles(...expressions);
  } catch {
    return undefined;
  }
}
