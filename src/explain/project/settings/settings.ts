import { ConfigData, STANDARD_LOCATIONS, type Document, type Loading } from './config-data';
import type { Locations } from './locations';
import { matchesProfiles, profilesOf, type Profiles } from './profiles';
import { listIn, merged, relaxed, valueIn, type Properties } from './properties';

export interface Settings {
  /** With their placeholders as they are written. `valueIn` fills them in. */
  properties: Properties;
  /** Those that no file can override. */
  overrides: Properties;
  profiles: Profiles;
  files: string[];
  /** The files that did not parse, and the other sources of settings that were not read. */
  unread: string[];
}

export interface SettingsRequest {
  /** What the files override. */
  defaults: Properties;
  /** What overrides the files. */
  overrides: Properties;
  additionalProfiles: string[];
  /** What Spring Cloud has read before, from bootstrap.yml. */
  bootstrap?: Settings;
  /** Before Boot 2.4, the file of one profile could include further ones. Undefined if not known. */
  legacy?: boolean;
}

const PROFILE_KEYS = ['active', 'include', 'default'].map((key) => `spring.profiles.${key}`);

function profilesRequiredBy(document: Properties): string[] {
  return ['spring.config.activate.on-profile', 'spring.profiles'].flatMap((key) =>
    listIn(document, key),
  );
}

function isOnPlatform(document: Properties, platform = 'none'): boolean {
  const required = valueIn(document, 'spring.config.activate.on-cloud-platform');
  return !required || relaxed(required) === relaxed(platform);
}

function locationGroups(given: Properties): string[][] {
  const groupsIn = (key: string): string[][] =>
    listIn(given, `spring.config.${key}`).map((group) => group.split(';'));
  const replaced = groupsIn('location');
  return [
    ...(replaced.length ? replaced : STANDARD_LOCATIONS),
    ...groupsIn('additional-location'),
    ...groupsIn('import'),
  ];
}

/** InvalidConfigDataPropertyException */
function reportMisplacedProfiles(documents: Document[], locations: Locations): string[] {
  return documents.flatMap(({ properties, file, inProfileFile }) => {
    const key = PROFILE_KEYS.find((each) => properties.has(each));
    if (!key || !(inProfileFile || profilesRequiredBy(properties).length)) return [];
    const reason = `Spring Boot refuses ${key} among the settings of one profile, and does not start.`;
    locations.files.report({ file, reason });
    return file;
  });
}

/** The values that say which profiles are active. */
function profileChoiceIn({ properties }: Settings): Properties {
  return new Map([...properties].filter(([key]) => PROFILE_KEYS.includes(key)));
}

/** Reads application.properties and its kin as Spring Boot does: once to learn the profiles, and again with them. */
export function readSettings(locations: Locations, request: SettingsRequest): Settings {
  const { defaults, overrides, additionalProfiles, bootstrap, legacy } = request;
  const given = merged([defaults, overrides]);
  const chosenNames = listIn(given, 'spring.config.name');
  const names = chosenNames.length ? chosenNames : ['application'];
  const groups = locationGroups(given);
  const fallback = merged([bootstrap?.properties ?? new Map(), defaults]);
  const load = (profiles: string[], isActive: Loading['isActive']): ConfigData =>
    new ConfigData(locations, { names, groups, profiles, isActive, fallback, overrides });
  // The values of bootstrap.yml give way to all others, but its choice of profiles does not.
  const layersOf = ({ documents }: ConfigData): Properties[] => [
    fallback,
    ...documents.map(({ properties }) => properties),
    ...(bootstrap ? [profileChoiceIn(bootstrap)] : []),
    overrides,
  ];
  const valueAfter = (data: ConfigData, key: string): string | undefined =>
    valueIn(merged(layersOf(data)), key);

  const loadWithoutProfiles = (platform?: string): ConfigData =>
    load([], (each) => !profilesRequiredBy(each).length && isOnPlatform(each, platform));
  const platform = valueAfter(loadWithoutProfiles(), 'spring.main.cloud-platform');
  const loadFor = ({ accepted }: Profiles): ConfigData =>
    load(accepted, (document) => {
      const required = profilesRequiredBy(document);
      const hasProfile = !required.length || !!matchesProfiles(accepted, required);
      return hasProfile && isOnPlatform(document, platform);
    });

  let profiles = profilesOf(layersOf(loadWithoutProfiles(platform)), additionalProfiles);
  const isLegacy =
    legacy || valueAfter(loadFor(profiles), 'spring.config.use-legacy-processing') === 'true';
  if (isLegacy)
    profiles = profilesOf(layersOf(loadFor(profiles)), [...additionalProfiles, ...profiles.active]);
  const loaded = loadFor(profiles);
  const { documents } = loaded;
  const refused =
    legacy === false && !isLegacy ? reportMisplacedProfiles(documents, locations) : [];
  return {
    properties: merged(layersOf(loaded)),
    overrides,
    profiles,
    files: [...new Set([...(bootstrap?.files ?? []), ...documents.map(({ file }) => file)])],
    unread: [...(bootstrap?.unread ?? []), ...loaded.unread, ...refused],
  };
}
