import type { JavaClass } from '../../java/source/model';
import { ApplicationArguments } from '../../runtime/boot/arguments';
import { baseName, listed } from '../wording';
import type { Choices } from './application';
import { isBefore } from './boot-version';
import type { Classpath } from './builds/classpath';
import type { Launch } from './launch';
import type { Locations } from './settings/locations';
import { propertySources, settingsInCode } from './settings/other-sources';
import { merged, relaxed, type Properties } from './settings/properties';
import { readSettings, type Settings } from './settings/settings';
import { configServerClients, readBootstrap } from './settings/spring-cloud';

interface SettingsOrigins {
  launch: Launch;
  locations: Locations;
  classes: JavaClass[];
  libraries?: Classpath;
  release?: string;
}

function overridesOf(launch: Launch, choices: Choices): Properties {
  const overrides = new Map(launch.overrides);
  const args = new ApplicationArguments(choices.args ?? []);
  for (const name of args.getOptionNames())
    overrides.set(relaxed(name), args.getOptionValues(name)!.join());
  for (const [key, value] of Object.entries(choices.set ?? {})) overrides.set(relaxed(key), value);
  if (choices.profiles?.length) overrides.set('spring.profiles.active', choices.profiles.join());
  return overrides;
}

/** From every source: the reader's choices, `main`, the files, and `@PropertySource`. */
export function settingsOf(origins: SettingsOrigins, choices: Choices): Settings {
  const { launch, locations, classes, libraries, release } = origins;
  const request = {
    defaults: launch.defaults,
    overrides: overridesOf(launch, choices),
    additionalProfiles: launch.profiles,
    legacy: isBefore(release, '2.4'),
  };
  const bootstrap = readBootstrap(locations, request, libraries);
  const settings = readSettings(locations, { ...request, bootstrap });
  const added = propertySources(classes, locations, settings.properties);
  // SpringApplication has read its own settings before any @PropertySource is.
  for (const key of added.properties.keys())
    if (key.startsWith('spring.main.')) added.properties.delete(key);
  return {
    ...settings,
    properties: merged([added.properties, settings.properties]),
    unread: [
      ...settings.unread,
      ...added.unread,
      ...new Set(launch.unread.map((call) => `${call}(…) in main`)),
      ...settingsInCode(classes),
      ...configServerClients(libraries, !!bootstrap),
    ],
  };
}

export function describeSettings(
  { profiles, files, unread }: Settings,
  choices: Choices,
): string[] {
  const chosen = Object.keys(choices.set ?? {});
  return [
    profiles.active.length
      ? `Active profiles: ${profiles.active.join(', ')}.`
      : 'No profile is active.',
    ...profiles.unknown.map((name) => `The profile ${name} is filled in later, and is left out.`),
    files.length
      ? `Settings from ${listed(files.map(baseName))}, and none from the environment.`
      : "Spring Boot's default settings, since no application.properties or .yml was read.",
    ...(chosen.length ? [`${listed(chosen)} as chosen.`] : []),
    ...(unread.length
      ? [`Settings from ${listed(unread)} were not read, and may change the result.`]
      : []),
  ];
}
