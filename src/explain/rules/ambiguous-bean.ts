import { simpleName } from '../../java/source/names';
import type { AmbiguousDependency } from '../order/wiring-faults';
import type { Timeline } from '../reach/timeline';
import { listed } from '../wording';
import { errorIf, finding, lombokFix, type Fault } from './finding';
import { failureToCreate } from './stops';
import { sourceMentions } from './switches';
import { definesBeansInCode, mayBeImplementedByLibrary } from './unseen-beans';

// The case of `missing-bean` in which several beans fit.

const changesCandidates = sourceMentions(
  /\.(setPrimary|setAutowireCandidate|removeBeanDefinition)\(/,
);

function ambiguous(
  { bean, point, candidates }: AmbiguousDependency,
  timeline: Timeline,
): Fault | [] {
  const { prediction } = timeline;
  const { wanted, loose, via } = point;
  const sure = candidates.filter(({ conditional }) => !conditional);
  const mayBeSettled = candidates.some(
    ({ conditional, settings }) => conditional && settings.primary,
  );
  if (loose || wanted.args.length || sure.length < 2 || mayBeSettled || bean.conditional) return [];
  if (changesCandidates(prediction.application)) return [];
  const type = simpleName(wanted.key);
  const stop = failureToCreate(
    bean,
    via,
    `${bean.name} needs one ${type}, and ${sure.length} beans fit`,
    timeline,
  );
  // A library may have a primary bean of its own type, or make one for an interface.
  const isOwnType = !!wanted.source && !mayBeImplementedByLibrary(wanted.source);
  if (wanted.source && !isOwnType) return [];
  const isSure =
    isOwnType &&
    (!point.lostAnnotation || prediction.application.hasBuild) &&
    !!stop?.certain &&
    prediction.application.complete &&
    !definesBeansInCode(prediction);
  return finding('missing-bean', point, {
    severity: errorIf(isSure),
    message: `${bean.name} needs one ${type}, but ${listed(sure.map(({ name }) => name))} ${sure.length === 2 ? 'both' : 'all'} fit, and nothing chooses among them.`,
    fix: lombokFix(point) ?? 'Name one with @Qualifier, or mark one @Primary.',
    guide: '/docs/troubleshooting/missing-bean#ambiguous',
    stop,
  });
}

export function ambiguousBeans(timeline: Timeline): Fault[] {
  return timeline.prediction.faults.ambiguous.flatMap((each) => ambiguous(each, timeline));
}
