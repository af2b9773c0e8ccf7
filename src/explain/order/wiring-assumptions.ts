import type { Place } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import { at, listed } from '../wording';
import type { MissingDependency, WiringFaults } from './wiring-faults';

/** What the order takes for granted in going on past the faults. An error leaves nothing to assume. */
export function describeFaults(
  faults: WiringFaults,
  errors: (Place & { stop?: { bean?: string } })[],
): string[] {
  const isError = ({ point }: MissingDependency): boolean =>
    errors.some(({ file, line }) => file === point.file && line === point.line);
  const surelyMissing = new Set(
    faults.missing.filter(isError).map(({ point }) => point.wanted.key),
  );
  const missing = faults.missing.filter(({ point }) => !surelyMissing.has(point.wanted.key));
  const ambiguous = faults.ambiguous.filter((each) => !isError(each));
  const constructedTooEarly = faults.constructedTooEarly.filter(
    ({ name }) => !errors.some(({ stop }) => stop?.bean === name),
  );
  const named = (faults: MissingDependency[]): string =>
    listed(faults.map(({ point }) => `${simpleName(point.wanted.key)} (${at(point)})`));
  // An interface is often one that a library implements, such as a mapper or a client.
  const classes = missing.filter(({ point }) => point.wanted.source!.kind === 'class');
  const onePerClass = [...new Map(classes.map((each) => [each.point.wanted.key, each])).values()];
  return [
    constructedTooEarly.length &&
      `A post-processor needs ${listed(constructedTooEarly.map(({ name }) => name))} before injection works. Spring fails unless there is a constructor without parameters.`,
    ambiguous.length &&
      `Several beans fit ${named(ambiguous)}. All are shown as created there. Spring fails unless conditions leave only one.`,
    classes.length &&
      `The source defines no bean for ${named(onePerClass)}. Spring fails unless one comes from elsewhere.`,
  ].filter((text) => typeof text === 'string');
}
