import { memo } from '../../java/memo';
import { findOnAny } from '../../java/source/annotations';
import type { Application } from '../project/application';
import { isBefore } from '../project/boot-version';
import { valueIn } from '../project/settings/properties';
import type { Prediction } from '../order/prediction';
import { frameOf, sitesOf, type Site } from '../reach/frames';

// What an application has switched on, by annotation, setting or version.

export function settingOf({ settings }: Application, key: string): string | undefined {
  return valueIn(settings.properties, key);
}

/** Whether a bean has an annotation such as `@EnableCaching`. A fragment is taken to have them all. */
export function enables({ application, beans }: Prediction, annotation: string): boolean {
  const isMarked = beans.some(({ declaration }) => findOnAny([declaration], annotation));
  return isMarked || !application.launch.main;
}

/** AspectJ changes the class itself, and needs no proxy. */
export const usesWeaving = memo(({ beans }: Prediction): boolean =>
  beans.some(({ declaration }) =>
    ['EnableTransactionManagement', 'EnableCaching', 'EnableAsync'].some((name) =>
      findOnAny([declaration], name)?.attribute('mode')?.syntax.text.endsWith('ASPECTJ'),
    ),
  ),
);

/** Spring Framework 6.2, in Spring Boot 3.4, stopped holding one lock for all singletons. */
export function locksAllSingletons({ modelledRelease }: Application): boolean {
  return !!isBefore(modelledRelease, '3.4');
}

/** A search of the text, for signs of code that would make a finding untrue wherever it runs. */
export function sourceMentions(pattern: RegExp): (application: Application) => boolean {
  return memo(({ classpath }: Application) =>
    classpath.some((classes) =>
      classes.some(({ file, outer }) => !outer && pattern.test(file.text)),
    ),
  );
}

export const codeMayAllowCycles = sourceMentions(/AllowCircularReferences|allow-circular/i);

/** The owner has allowed them somewhere, though not in the settings that were applied. */
export function probablyAllowsCycles(application: Application): boolean {
  return application.profileAllowsCycles || codeMayAllowCycles(application);
}

/** A setting or a version that was not read decides whether cycles are allowed. */
export function mayAllowCyclesElsewhere({
  allSettingsRead,
  hasBuild,
  bootFrom,
}: Application): boolean {
  return hasBuild && (!allSettingsRead || bootFrom === 'default');
}

/** The calls, loops and `throw` statements of the application's `main`. */
export function sitesInMain({ launch: { main } }: Application): Site[] {
  const methods = main?.methods.filter(({ name }) => name === 'main') ?? [];
  return methods.flatMap((method) => sitesOf(frameOf(method)));
}
