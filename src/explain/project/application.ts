import type { JavaClass } from '../../java/source/model';
import { findClass } from '../../java/source/names';
import { booleanOf } from '../../runtime/environment/environment';
import type { BootVersion } from '../../runtime/versions';
import { describeSettings, settingsOf } from './application-settings';
import { chooseBoot, isBefore } from './boot-version';
import { hasLibrary, type HasLibrary, type Classpath } from './builds/classpath';
import { Modules } from './builds/modules';
import { chooseLaunches, findLaunches } from './find-launches';
import { roleOf, type TextFile } from './input';
import { describeLaunch, type Launch } from './launch';
import { autoConfigurationNames, factoryNames } from './registries';
import { Locations, SettingsFiles } from './settings/locations';
import { hasPlaceholder, relaxed, valueIn, type Properties } from './settings/properties';
import type { Settings } from './settings/settings';
import type { Sources } from './sources';
import { chooseWeb, type WebType } from './web-type';

export interface Choices {
  /** Overrides the build file. */
  boot?: BootVersion;
  /** For a source whose build file gives no version. */
  defaultBoot?: BootVersion;
  /** Stand in for `spring.profiles.active`. */
  profiles?: string[];
  /** The application's command line. */
  args?: string[];
  /** Properties that override every other source of settings. */
  set?: Record<string, string>;
  /** The main class of the one application to explain, by its simple or qualified name. */
  app?: string;
}

/** One application of the source, with all that is settled before its first bean. */
export interface Application {
  launch: Launch;
  /** The source has other applications, and the reader has chosen this one. */
  othersAreLeftOut: boolean;
  /** The classes of each module that it can see, in the order of the class path. */
  classpath: JavaClass[][];
  autoConfigurations: JavaClass[];
  /** The listeners that spring.factories names. */
  factoryListeners: JavaClass[];
  settings: Settings;
  boot: BootVersion;
  bootFrom: 'choice' | 'build' | 'default';
  /** The version that the build names, such as `2.7.18`. */
  bootRelease?: string;
  /** The same, unless a version was chosen. What differs in that release is applied. */
  modelledRelease?: string;
  web: WebType;
  /** No finding may rest on a web type that is a guess. */
  webIsGuess: boolean;
  /** False if a settings file did not parse, or settings come from somewhere that was not read. */
  allSettingsRead: boolean;
  /** Whether a build file was read. Without one, neither was a lombok.config beside it. */
  hasBuild: boolean;
  /** Whether the class path has an artifact whose name matches, such as `/^flyway-core$/`. */
  hasDependency(artifact: RegExp): HasLibrary;
  /** Whether the code or the settings state the web type. */
  webIsStated: boolean;
  lazy: boolean;
  allowsCycles: boolean;
  /** Another profile, settings from elsewhere or an unknown version might allow them. */
  mayAllowCycles: boolean;
  /** No profile is active, and the settings of one allow them. It is likely to be run with that. */
  profileAllowsCycles: boolean;
  /** It has a main class and all was read, so what the source lacks, the application lacks. */
  complete: boolean;
  assumptions: string[];
}

/** The part of a source tree that one application runs with. */
interface Layout {
  launch: Launch;
  classpath: JavaClass[][];
  /** Absent without a build file. */
  libraries?: Classpath;
  registries: TextFile[];
  locations: Locations;
  /** Some code that may be on its class path was not read. */
  hasGap: boolean;
  othersAreLeftOut: boolean;
}

const BOOTSTRAP_EVENTS =
  "The listeners of spring.factories also hear the start of Spring Cloud's bootstrap context, which is not shown.";

type Switches = Pick<Application, 'lazy' | 'allowsCycles' | 'mayAllowCycles'>;

function mainSetting({ properties }: Settings, name: string): string | undefined {
  return valueIn(properties, `spring.main.${name}`)?.trim().toLowerCase();
}

function switchesOf(settings: Settings, locations: Locations, release?: string): Switches {
  const isOn = (name: string, byDefault = false): boolean =>
    booleanOf(mainSetting(settings, name) ?? String(byDefault)) ?? false;
  const mayAllowCycles = (document: Properties): boolean => {
    const written = document.get(relaxed('spring.main.allow-circular-references'));
    return !!written && booleanOf(written.trim().toLowerCase()) !== false;
  };
  return {
    lazy: isOn('lazy-initialization'),
    allowsCycles: isOn('allow-circular-references', isBefore(release, '2.6')),
    mayAllowCycles: locations.documentsOfAnyProfile().some(mayAllowCycles),
  };
}

function applicationOf(layout: Layout, sources: Sources, choices: Choices): Application {
  const { launch, classpath, libraries, registries, locations } = layout;
  const { file } = launch.main ?? sources.classes[0];
  const classes = classpath.flat();
  const classesNamed = (names: string[]): JavaClass[] =>
    [...new Set(names)].flatMap((name) => findClass(name.replaceAll('$', '.'), file) ?? []);

  const built = libraries?.modules.find(({ boot }) => boot)?.boot;
  const [boot, whyBoot] = chooseBoot(choices, built);
  const release = choices.boot ? undefined : built?.version;
  const settings = settingsOf({ launch, locations, classes, libraries, release }, choices);
  const allSettingsRead = !settings.unread.length && !settings.profiles.unknown.length;
  const hasBrokenFile = settings.unread.some((path) => locations.files.byPath.has(path));
  const statedWeb = mainSetting(settings, 'web-application-type');
  const webIsStated = !!statedWeb && !hasPlaceholder(statedWeb);
  const { web, isGuess, why: whyWeb } = chooseWeb({ stated: statedWeb, libraries, classes, boot });
  const switches = switchesOf(settings, locations, release);
  // A project's sources may have been given without its resources.
  const hasResources = !!libraries || settings.files.length > 0 || !file.path.includes('src/main/');
  const isAllFollowed = !!launch.main && !launch.ignored.length && !launch.abridged;
  const factoryListeners = classesNamed(
    factoryNames(registries, 'org.springframework.context.ApplicationListener'),
  );
  const hearBootstrap =
    factoryListeners.length > 0 &&
    hasLibrary(libraries, /^spring-cloud-starter-bootstrap$/) === 'yes';
  return {
    launch,
    othersAreLeftOut: layout.othersAreLeftOut,
    classpath,
    autoConfigurations: classesNamed(autoConfigurationNames(registries, choices.boot ?? release)),
    factoryListeners,
    settings,
    boot,
    bootFrom: choices.boot ? 'choice' : built ? 'build' : 'default',
    bootRelease: built?.version,
    modelledRelease: release,
    web,
    webIsGuess: isGuess || (!webIsStated && hasBrokenFile),
    webIsStated,
    allSettingsRead,
    hasBuild: !!libraries,
    hasDependency: (artifact) => hasLibrary(libraries, artifact),
    ...switches,
    profileAllowsCycles: switches.mayAllowCycles && !settings.profiles.active.length,
    mayAllowCycles:
      switches.mayAllowCycles || !allSettingsRead || (!!libraries && !built && !choices.boot),
    complete:
      isAllFollowed && !layout.hasGap && hasResources && !hasBrokenFile && !libraries?.lacksModule,
    assumptions: [
      whyBoot,
      whyWeb,
      ...describeLaunch(launch),
      ...describeSettings(settings, choices),
      ...(hearBootstrap ? [BOOTSTRAP_EVENTS] : []),
      ...(switches.lazy ? ['Lazy initialisation is on.'] : []),
      ...(switches.allowsCycles ? ['Circular references are allowed.'] : []),
    ],
  };
}

export function findApplications(sources: Sources, choices: Choices): Application[] {
  const { classes, files, unread } = sources;
  const modules = new Modules(sources);
  const launches = findLaunches(classes, unread);
  const mainModules = new Set(launches.map(({ main }) => modules.of(main!.file.path)));
  const classesByModule = modules.groupByModule(classes, ({ file }) => file.path);
  const registriesByModule = modules.groupByModule(files.registry, ({ path }) => path);
  const settingsFiles = new SettingsFiles(files.settings, modules, unread);

  const chosen = chooseLaunches(launches, choices.app);
  return chosen.map((launch) => {
    const resolved = modules.resolve(
      modules.of((launch.main ?? classes[0]).file.path),
      mainModules,
    );
    const folders = launch.main ? resolved.folders : [...classesByModule.keys()];
    const mayBeOnClasspath = (path: string): boolean => {
      const module = modules.of(path);
      const role = roleOf(path);
      // Any build file may be a parent, and a folder that was not opened may hold modules.
      if (!launch.main || role === 'build' || folders.includes(module)) return true;
      if (!role && folders.some((folder) => folder.startsWith(module))) return true;
      return !mainModules.has(module) && !(resolved.classpath && modules.buildOf(module));
    };
    const layout = {
      launch,
      classpath: folders.map((folder) => classesByModule.get(folder) ?? []),
      libraries: resolved.classpath,
      registries: [...new Set([...folders, ''])].flatMap(
        (folder) => registriesByModule.get(folder) ?? [],
      ),
      locations: new Locations(settingsFiles, folders),
      hasGap: sources.gaps.some(mayBeOnClasspath),
      othersAreLeftOut: chosen.length < launches.length,
    };
    return applicationOf(layout, sources, choices);
  });
}
