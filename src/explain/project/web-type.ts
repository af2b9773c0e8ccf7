import { findAnnotation } from '../../java/source/annotations';
import type { JavaClass } from '../../java/source/model';
import type { BootVersion } from '../../runtime/versions';
import { listed } from '../wording';
import { isBefore } from './boot-version';
import type { Classpath } from './builds/classpath';

export type WebType = 'servlet' | 'reactive' | 'none';

interface WebChoice {
  web: WebType;
  isGuess: boolean;
  /** A sentence. */
  why: string;
}

const SERVERS = {
  servlet: 'A servlet web server',
  reactive: 'A reactive web server',
  none: 'No web server',
};

const SERVLET_API = /^(tomcat-embed-core|(jakarta|javax)\.servlet-api)$/;
const SERVLET_DISPATCHER = /^(spring-webmvc|jersey-container-servlet)$/;

function choice(web: WebType, reason: string, isGuess = false): WebChoice {
  return { web, isGuess, why: `${SERVERS[web]}, ${reason}.` };
}

/** WebApplicationType#deduce. Before Boot 4, Spring MVC rules out WebFlux even without a servlet API. */
function deduce({ artifacts }: Classpath, boot: BootVersion): WebType {
  const has = (pattern: RegExp): boolean => [...artifacts].some((name) => pattern.test(name));
  const hasDispatcher = has(SERVLET_DISPATCHER);
  const hasServlets = has(SERVLET_API) && artifacts.has('spring-web');
  const servletWins = hasDispatcher && (hasServlets || isBefore(boot, '4.0'));
  if (artifacts.has('spring-webflux') && !servletWins) return 'reactive';
  return hasServlets ? 'servlet' : 'none';
}

function causeOf(web: WebType, { artifacts }: Classpath): string {
  const patterns =
    web === 'reactive'
      ? [/^spring-.*webflux$/]
      : [/^spring-boot-starter-(web|webmvc|jersey)$/, SERVLET_API];
  const [cause] = patterns.flatMap((pattern) =>
    [...artifacts].filter((name) => pattern.test(name)),
  );
  return web === 'none' ? 'since the build has no web starter' : `because of ${cause}`;
}

function mayHaveMore({ unknown, inactiveArtifacts }: Classpath): boolean {
  return unknown.length > 0 || [...inactiveArtifacts].some((name) => /web|tomcat/.test(name));
}

interface Evidence {
  /** The value of spring.main.web-application-type. */
  stated?: string;
  libraries?: Classpath;
  classes: JavaClass[];
  boot: BootVersion;
}

export function chooseWeb({ stated, libraries, classes, boot }: Evidence): WebChoice {
  if (stated && Object.hasOwn(SERVERS, stated))
    return choice(stated as WebType, 'as the application says');
  if (!libraries) return choice('servlet', 'since no build file says otherwise', true);
  const web = deduce(libraries, boot);
  // A further library can bring a servlet server, but hardly take one away.
  if (web === 'servlet' || !mayHaveMore(libraries)) return choice(web, causeOf(web, libraries));
  const isController = (type: JavaClass): boolean =>
    !!findAnnotation(type, type, 'RestController', 'Controller');
  if (web === 'none' && classes.some(isController))
    return choice('servlet', 'since there are controllers. This is a guess', true);
  const others = listed(libraries.unknown) || 'another profile of the build';
  const doubt = `This is a guess: ${others} may bring ${web === 'none' ? 'one' : 'a servlet server'}`;
  return choice(web, `${causeOf(web, libraries)}. ${doubt}`, true);
}
