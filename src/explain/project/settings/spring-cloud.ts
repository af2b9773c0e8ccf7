import { hasLibrary, type Classpath } from '../builds/classpath';
import type { Locations } from './locations';
import { merged, relaxed, valueIn, type Properties } from './properties';
import { readSettings, type Settings, type SettingsRequest } from './settings';

/** Clients that fetch settings during Spring Cloud's bootstrap, or by a means of their own. */
const BOOTSTRAP_CLIENTS =
  /^spring-cloud-(config-client|starter-(\w+-)*config)$|^spring-cloud-starter-kubernetes.*-all$/;
const OTHER_CLIENTS = /^(apollo-client|nacos-config-spring-boot-starter)$/;

/**
 * Since Boot 2.4 it takes the starter, which no property turns off, or else a property.
 * A bootstrap file suggests that an unknown library has the starter.
 */
function usesBootstrap(given: Properties, classpath?: Classpath, legacy?: boolean): boolean {
  const mayHave = (artifact: RegExp): boolean => hasLibrary(classpath, artifact) !== 'no';
  const enabled = valueIn(given, 'spring.cloud.bootstrap.enabled');
  if (legacy) return enabled !== 'false' && mayHave(/^spring-cloud-/);
  if (enabled === 'true' || valueIn(given, 'spring.config.use-legacy-processing') === 'true')
    return mayHave(/^spring-cloud-/);
  const starter = hasLibrary(classpath, /^spring-cloud-starter-bootstrap$/);
  return starter === 'yes' || (starter === 'unknown' && enabled !== 'false');
}

/**
 * BootstrapApplicationListener runs an application of its own first. That one sees what `main`
 * and the command line set, but neither application.yml nor the additional profiles.
 */
export function readBootstrap(
  locations: Locations,
  request: SettingsRequest,
  classpath?: Classpath,
): Settings | undefined {
  const given = merged([request.defaults, request.overrides]);
  if (!usesBootstrap(given, classpath, request.legacy)) return undefined;
  const overrides = new Map(request.overrides).set('spring.config.name', 'bootstrap');
  for (const part of ['name', 'location', 'additional-location']) {
    const value = valueIn(given, `spring.cloud.bootstrap.${part}`);
    if (value) overrides.set(relaxed(`spring.config.${part}`), value);
  }
  const settings = readSettings(locations, { ...request, overrides, additionalProfiles: [] });
  return settings.files.length || settings.unread.length ? settings : undefined;
}

export function configServerClients(
  classpath: Classpath | undefined,
  bootstraps: boolean,
): string[] {
  return [...(classpath?.artifacts ?? [])].filter(
    (name) => OTHER_CLIENTS.test(name) || (bootstraps && BOOTSTRAP_CLIENTS.test(name)),
  );
}
