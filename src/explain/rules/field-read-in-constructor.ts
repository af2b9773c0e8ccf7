import type { Field } from '../../java/source/model';
import { hasOmission } from '../../java/source/repair';
import type { Bean } from '../beans/bean';
import { fieldUses, type FieldUse } from '../reach/fields';
import { atSites, isOnSameObject, type Hit, type Matcher } from '../reach/search';
import { constructionCode } from '../reach/targets';
import { frameIn, type Timeline } from '../reach/timeline';
import { errorIf, finding, type Fault, type Stop } from './finding';
import { defaultValueOf, injectedFields } from './injected-fields';
import { failureAt } from './stops';

/** Finds the calls that may set a field without naming it. */
const SETTERS = atSites(({ call }) => call && /^set|autowire|inject/i.test(call.name) && call.name);

function isSetBy(name: string, field: Field): boolean {
  return name.toLowerCase() === `set${field.name}`.toLowerCase() || /autowire|inject/i.test(name);
}

function describe({ site, guarded, value: { field } }: Hit<FieldUse>, stop?: Stop): Fault {
  const { method } = site.frame;
  const { name, value } = field;
  const subject =
    method.name === 'constructor'
      ? 'The field'
      : `${method.name}() is called during construction, and the field`;
  // Code that was left out above the read may set the field.
  const above = method.body!.text.split('\n', site.line - method.body!.line).join('\n');
  const state = value ? 'still has its initial value' : `is still ${defaultValueOf(field)}`;
  return finding('field-read-in-constructor', site, {
    severity: errorIf(!guarded && !value && !hasOmission(above)),
    message: `${subject} ${name} ${state} here: Spring injects fields after the constructor has returned.`,
    fix: `Take ${name} as a constructor parameter, or move this code to a @PostConstruct method.`,
    stop,
  });
}

function readsIn(bean: Bean, uses: Matcher<FieldUse>, timeline: Timeline): Fault[] {
  const fields = injectedFields(bean);
  if (!fields.length) return [];
  const frames = constructionCode(bean.type.source, bean.constructs).map((code) =>
    frameIn(bean, code),
  );
  const hits = frames.flatMap((frame) =>
    timeline.search(uses, frame).flatMap((hit) => (isOnSameObject(hit) ? { ...hit, frame } : [])),
  );
  if (!hits.length) return [];
  const setters = frames.flatMap((frame) => timeline.search(SETTERS, frame).filter(isOnSameObject));
  return fields.flatMap((field) => {
    const own = hits.filter(({ value }) => value.field === field);
    // Code that sets the field itself, or looks whether it is set, knows what it is doing.
    const isHandled =
      own.some(({ value: { kind } }) => kind === 'write' || kind === 'check') ||
      setters.some(({ value }) => isSetBy(value, field));
    if (!own.length || isHandled) return [];
    const hit =
      own.find(({ value, guarded }) => value.kind === 'dereference' && !guarded) ?? own[0];
    const from = timeline.invocationsOf(bean).find(({ frame }) => frame === hit.frame);
    const throws = from && hit.value.kind === 'dereference' && !field.value;
    const cause = `${field.name} is still null in the constructor of ${field.owner.name}`;
    return describe(hit, throws ? failureAt({ ...hit, from }, cause, timeline) : undefined);
  });
}

export function fieldReadInConstructor(timeline: Timeline): Fault[] {
  const beans = timeline.prediction.beans.filter(({ outside }) => !outside);
  const uses = fieldUses(beans.flatMap(injectedFields));
  return beans.flatMap((bean) => readsIn(bean, uses, timeline));
}
