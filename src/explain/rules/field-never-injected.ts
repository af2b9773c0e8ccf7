import { findAnnotation } from '../../java/source/annotations';
import { has, placeOf, type Field, type Place } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import { ancestors } from '../../java/source/types';
import { isOfType, type Bean } from '../beans/bean';
import {
  assignmentsTo,
  fieldUses,
  hasInitialValue,
  hasLombokSetter,
  type FieldUse,
} from '../reach/fields';
import type { Reached, Timeline } from '../reach/timeline';
import { errorIf, finding, type Diagnostic, type Fault } from './finding';
import { defaultValueOf, injectedFields } from './injected-fields';
import { failureAt, failureToCreate } from './stops';

/** A field that is marked for injection, and that Spring passes over. */
interface Skipped extends Pick<Diagnostic, 'fix' | 'guide'> {
  bean: Bean;
  field: Field;
  why: string;
}

const MARKS = ['Autowired', 'Inject', 'Value', 'Resource'];

const placeOfField = ({ owner, line }: Field): Place => ({ file: owner.file.path, line });

function staticFields(bean: Bean): Skipped[] {
  const fields = ancestors(bean.type).flatMap(({ source }) => source?.fields ?? []);
  return fields.flatMap((field) => {
    const mark = has(field, 'static') && findAnnotation(field, field.owner, ...MARKS);
    if (!mark) return [];
    const why = `@${simpleName(mark.root.written.name)} does not work on a static field`;
    const guide = '/docs/troubleshooting/static-holder#static-field';
    return { bean, field, why, fix: 'Remove static.', guide };
  });
}

const precedesInjection = (bean: Bean): boolean =>
  isOfType(bean, 'BeanFactoryPostProcessor') ||
  (isOfType(bean, 'BeanPostProcessor') && isOfType(bean, 'PriorityOrdered'));

/** Why the bean is created before the post-processor that injects, if it is. */
function whyTooEarly(
  bean: Bean,
  { prediction }: Timeline,
): Pick<Skipped, 'why' | 'fix'> | undefined {
  const processor = prediction.createdForPostProcessor.get(bean) ?? bean;
  if (prediction.created.get(bean) !== 'post-processors' || !precedesInjection(processor))
    return undefined;
  const role =
    processor === bean
      ? 'is a post-processor that Spring creates'
      : `is created for the post-processor ${processor.name},`;
  const why = `${bean.name} ${role} before injection works`;
  if (processor.owner === bean)
    return { why, fix: `Make the method ${processor.creator.name}() static.` };
  return {
    why,
    fix: 'Implement EnvironmentAware for settings, and look beans up when they are needed.',
  };
}

function fieldsOfEarlyBean(bean: Bean, timeline: Timeline): Skipped[] {
  const reason = whyTooEarly(bean, timeline);
  return reason ? injectedFields(bean).map((field) => ({ bean, field, ...reason })) : [];
}

function judge(skipped: Skipped, uses: Reached<FieldUse>[], timeline: Timeline): Fault {
  const { bean, field, why, fix, guide } = skipped;
  const keepsValue = hasInitialValue(field);
  const cause = `the field ${field.name} of ${field.owner.name} is never injected`;
  const throwing = uses.filter(
    ({ value }) => value.field === field && value.kind === 'dereference',
  );
  const failures = keepsValue
    ? []
    : throwing.flatMap((hit) => failureAt(hit, cause, timeline) ?? []);
  const isStatic = has(field, 'static');
  // Spring rejects this one, where it passes over the others.
  const rejected =
    isStatic &&
    findAnnotation(field, field.owner, 'Resource')?.type.qualified?.startsWith('jakarta')
      ? failureToCreate(bean, 'field', '@Resource is on a static field', timeline)
      : undefined;
  const stop = rejected ?? failures[0];
  // Code elsewhere can assign a field that is not private, and so can a Lombok setter.
  const mayBeSet = !has(field, 'private') || hasLombokSetter(field);
  const result = rejected
    ? 'Spring refuses the bean'
    : `it ${keepsValue ? 'keeps its initial value' : `stays ${defaultValueOf(field)}`}`;
  return finding('field-never-injected', placeOfField(field), {
    severity: errorIf(!!rejected || (!keepsValue && !mayBeSet && (isStatic || !bean.conditional))),
    message: `${field.name} is never injected: ${why}. So ${result}.`,
    fix,
    guide,
    stop,
  });
}

function constructorTooEarly(bean: Bean, timeline: Timeline): Fault {
  const cause = `${bean.name} is created before Spring can give a constructor arguments`;
  const hasFallback = !!bean.type.source?.constructors.some(({ parameters }) => !parameters.length);
  return finding('field-never-injected', placeOf(bean.creator), {
    severity: 'warning',
    message: `This constructor gets no arguments: ${bean.name} is created with the post-processors, before injection works. Spring ${hasFallback ? 'calls the one without parameters' : 'fails with "No default constructor found"'}.`,
    fix: "Make the post-processor's @Bean method static, and take the arguments there.",
    stop: hasFallback ? undefined : failureToCreate(bean, 'constructor', cause, timeline),
  });
}

export function fieldNeverInjected(timeline: Timeline): Fault[] {
  const { beans, faults } = timeline.prediction;
  const skipped = beans
    .flatMap((bean) =>
      bean.outside ? [] : [...staticFields(bean), ...fieldsOfEarlyBean(bean, timeline)],
    )
    .filter(({ field }) => !assignmentsTo(field).length);
  const uses = skipped.length ? timeline.reached(fieldUses(skipped.map(({ field }) => field))) : [];
  return [
    ...skipped.map((each) => judge(each, uses, timeline)),
    ...faults.constructedTooEarly.map((bean) => constructorTooEarly(bean, timeline)),
  ];
}
