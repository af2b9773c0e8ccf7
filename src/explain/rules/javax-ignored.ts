import { BOOT_VERSIONS } from '../../runtime/versions';
import { placeOf } from '../../java/source/model';
import { isInitHook, type Hook } from '../../java/spring/hooks';
import { isIgnoredAsJakarta } from '../beans/definition';
import type { Application } from '../project/application';
import { isBefore } from '../project/boot-version';
import type { Timeline } from '../reach/timeline';
import type { Finding } from '../report';
import { errorIf, finding, nameOf } from './finding';

/** The same trap the other way round, on Boot 2. */
function jakartaIgnored({ chain: [method] }: Hook, { bootRelease }: Application): Finding {
  return finding('javax-ignored', placeOf(method), {
    severity: 'error',
    message: `${nameOf(method)} never runs: Spring Boot ${bootRelease} ignores jakarta.annotation.PostConstruct.`,
    fix: 'Import javax.annotation.PostConstruct until you move to Spring Boot 3.',
  });
}

export function javaxIgnored({ prediction: { beans, application } }: Timeline): Finding[] {
  const { boot, bootFrom } = application;
  const honoured = BOOT_VERSIONS[boot].javaxAnnotations;
  // Boot 2 knows nothing else, so there is nothing to change yet.
  const isRequired = isBefore(application.modelledRelease, '3.0');
  const assumed = bootFrom === 'default';
  // A project that uses javax, and hides its version, is most likely not on Boot 4.
  const probablyRuns = honoured || (assumed && application.hasBuild);
  return beans.flatMap(({ shape: { hooks } }) =>
    hooks.flatMap((hook) => {
      const { javax, key, chain, annotation, markedIn } = hook;
      const runsAnyway = hooks.some(
        (other) => other.key === key && other.kind !== 'post-construct',
      );
      if (isIgnoredAsJakarta(hook, application) && !runsAnyway)
        return jakartaIgnored(hook, application);
      if (
        !javax ||
        isRequired ||
        hooks.some((other) => isInitHook(other) && !other.javax && other.key === key)
      )
        return [];
      const marked = chain.find((method) => method.annotations.includes(annotation!.root.written));
      const { owner, line } = marked ?? { owner: markedIn!, line: markedIn!.line };
      const name = nameOf(marked ?? chain[0]);
      return finding(
        'javax-ignored',
        { file: owner.file.path, line },
        {
          severity: probablyRuns ? 'note' : errorIf(!assumed),
          message: honoured
            ? `${name} runs today, but will stop without a word on Spring Boot 4, which ignores javax.annotation.PostConstruct.`
            : `${name} never runs${assumed ? ' if this is Spring Boot 4, which' : `: Spring Boot ${boot}`} ignores javax.annotation.PostConstruct.`,
          fix: 'Import jakarta.annotation.PostConstruct, which Spring Boot knows from 3.0 on.',
        },
      );
    }),
  );
}
