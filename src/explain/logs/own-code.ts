import type { Place } from '../../java/source/model';
import { baseName } from '../wording';
import type { OwnFrame } from './diagnosis';
import { callOf, type Frame } from './syntax';

const LIBRARY =
  /^(?:java|javax|jakarta|jdk|sun|kotlin|kotlinx|scala|groovy|reactor|feign|liquibase|oracle|okhttp3|okio|redis|springfox|ch\.qos|net\.(?:bytebuddy|sf)|software\.amazon|com\.(?:sun|zaxxer|mysql|microsoft|fasterxml|google|mongodb|rabbitmq|netflix|amazonaws|azure|hazelcast|baomidou|intellij|alibaba\.(?:druid|fastjson2?|cloud))|io\.(?:netty|lettuce|micrometer|grpc|undertow|r2dbc|swagger|opentelemetry)|org\.(?:springframework|springdoc|apache|hibernate|h2|postgresql|mariadb|sqlite|flywaydb|mybatis|eclipse|junit|gradle|aspectj|slf4j|yaml|jboss|redisson|quartz|elasticsearch|codehaus|glassfish|testcontainers|thymeleaf))\./;

export function isLibrary({ className }: Frame): boolean {
  return LIBRARY.test(className);
}

/** Such as `com.example.`, or `io.github.name.`. Empty for a class without a package. */
function organisationOf(className: string): string {
  const parts = className.split('.').slice(0, -1);
  const kept = parts.slice(0, /^git(hub|ee|lab)$/.test(parts[1]) ? 3 : 2);
  return kept.map((part) => `${part}.`).join('');
}

/** Tells the reader's frames from those of libraries, and finds them in the source. */
export class OwnCode {
  constructor(private readonly javaPaths: string[]) {}

  /** The first of the stacks that has such a frame decides. The call of `run` in `main` says nothing. */
  topmostFrame(stacks: Frame[][]): OwnFrame | undefined {
    const caller = stacks.map((frames) => frames[callerOfRun(frames)]).find(Boolean);
    for (const frames of stacks) {
      const end = callerOfRun(frames);
      const frame = frames
        .slice(0, end > 0 ? end : undefined)
        .find((each) => this.isOwn(each, caller));
      if (frame) {
        const text = `${frame.className}.${frame.method}(${frame.location})`;
        return { text, source: this.placeOf(frame) };
      }
    }
    return undefined;
  }

  private isOwn(frame: Frame, main?: Frame): boolean {
    const { className, archive = '' } = frame;
    if (className.includes('$$')) return false;
    if (this.pathInPackage(frame) || /^(?:classes|main)!?\/|^!\//.test(archive)) return true;
    if (!main) return !LIBRARY.test(className);
    // The application may itself be one of Apache's or Spring's.
    const mainPackage = main.className.slice(0, main.className.lastIndexOf('.') + 1);
    return LIBRARY.test(className)
      ? LIBRARY.test(main.className) && className.startsWith(mainPackage)
      : organisationOf(className) === organisationOf(main.className);
  }

  private pathInPackage({ className, location }: Frame): string | undefined {
    const folders = className.split('.').slice(0, -1);
    const ending = `/${[...folders, location.split(':')[0]].join('/')}`;
    return this.javaPaths.find((path) => path.endsWith(ending) || path === ending.slice(1));
  }

  /** A file that was given by itself has lost the folders of its package. */
  private placeOf(frame: Frame): Place | undefined {
    const [name, line] = frame.location.split(':');
    const loose = this.javaPaths.filter(
      (path) => baseName(path) === name && !path.includes('src/main/java/'),
    );
    const file = this.pathInPackage(frame) ?? (loose.length === 1 ? loose[0] : undefined);
    return file && Number(line) > 0 ? { file, line: Number(line) } : undefined;
  }
}

/** The index of the frame that called `SpringApplication.run`, or -1 if there is none. */
function callerOfRun(frames: Frame[]): number {
  const index = frames.findLastIndex((frame) =>
    /^SpringApplication(?:Builder)?\.run$/.test(callOf(frame)),
  );
  return index < 0 ? -1 : index + 1;
}
