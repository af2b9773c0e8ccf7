import type { Instance } from '../../java/source/instances';
import type { JavaClass } from '../../java/source/model';
import type { Properties } from './settings/properties';

/** What `main` hands to one SpringApplication. */
export interface ContextSetup {
  sources: JavaClass[];
  /** Listeners that are no beans. */
  listeners: Instance[];
}

/** How one application is started. */
export interface Launch {
  /** Absent if the source has no application class. */
  main?: JavaClass;
  /** Parents first. */
  contexts: ContextSetup[];
  /** The names of the classes that it hands to Spring, and that the source does not have. */
  librarySources: string[];
  defaults: Properties;
  /** System properties, and arguments that are written in the code. */
  overrides: Properties;
  profiles: string[];
  /** Calls that change the startup in a way that is not followed. */
  ignored: string[];
  /** Calls that give settings which were not read. */
  unread: string[];
  /** Dots stand for a part of the code that starts it. */
  abridged?: boolean;
}

export function newLaunch(main?: JavaClass): Launch {
  return {
    main,
    contexts: [{ sources: main ? [main] : [], listeners: [] }],
    librarySources: [],
    defaults: new Map(),
    overrides: new Map(),
    profiles: [],
    ignored: [],
    unread: [],
  };
}

export function describeLaunch({ main, ignored }: Launch): string[] {
  if (!main) return ['There is no main class, so every component is taken to be scanned.'];
  return ignored.map((call) => `What ${call}(…) does to the startup is not followed.`);
}
