import type { Parser } from 'web-tree-sitter';
import type { Bean } from './beans/bean';
import { predictStartup, type Prediction } from './order/prediction';
import type { Traced } from './order/steps';
import { describeFaults } from './order/wiring-assumptions';
import { findApplications, type Choices } from './project/application';
import type { InputFile } from './project/input';
import { unreadInBodies, readSources, type ReadOptions } from './project/sources';
import { makesCalls } from './reach/body-text';
import { MAX_CALL_DEPTH, type CallGraph } from './reach/call-graph';
import { Timeline } from './reach/timeline';
import type { Report, Startup } from './report';
import { applyRules } from './rules';
import type { Fault } from './rules/finding';
import { notModelled } from './rules/not-modelled';
import { firstStepNotReached, verdictOn } from './verdict';
import { at } from './wording';

export type ExplainOptions = Choices & ReadOptions;

/** A hook, or a constructor that does more than assign. A `@Bean` method is taken to only make its bean. */
function hasStartupCode({ step, bean, hook }: Traced): boolean {
  if (hook || step.remarks?.some((each) => each === 'never returns' || each === 'in a cycle'))
    return true;
  const constructor =
    step.kind === 'hook' && step.hook === 'constructor-injection' && bean?.constructs;
  return !!constructor && makesCalls(constructor);
}

function describeCallLimit({ beyondLimit }: CallGraph): string[] {
  if (!beyondLimit) return [];
  return [
    `Code that is more than ${MAX_CALL_DEPTH} calls away from a hook was not checked, such as the call at ${at(beyondLimit.site)}.`,
  ];
}

function startupOf({ prediction, callGraph }: Timeline, faults: Fault[]): Startup {
  const { application, traced, assumptions, created, cutShort } = prediction;
  const verdict = verdictOn(prediction, faults);
  const notReachedFrom = firstStepNotReached(faults);
  const errors = faults.filter(({ severity }) => severity === 'error');
  const withCode = new Set<Bean>();
  for (const [index, each] of traced.entries()) {
    if (index >= notReachedFrom) each.step.notReached = true;
    if (!each.bean) continue;
    if (index === verdict.where?.step || hasStartupCode(each)) withCode.add(each.bean);
    else each.step.plain = true;
  }
  return {
    application: application.launch.main?.binaryName,
    boot: application.boot,
    bootFromBuild: application.bootFrom === 'build',
    bootRelease: application.bootRelease,
    verdict,
    incomplete: cutShort && `${cutShort} The order ends there.`,
    steps: traced.map(({ step }) => step),
    plainBeans: [...created.keys()].filter((bean) => !withCode.has(bean)).length,
    assumptions: [
      ...assumptions,
      ...describeFaults(prediction.faults, errors),
      ...describeCallLimit(callGraph),
    ],
  };
}

/** Predicts the startup of each application in the files. Throws InputError if there is no Java. */
export async function explain(
  parser: Parser,
  files: InputFile[],
  options: ExplainOptions = {},
): Promise<Report> {
  const sources = await readSources(parser, files, options);
  const predictions: Prediction[] = [];
  for (const application of findApplications(sources, options))
    predictions.push(await predictStartup(application));
  predictions.sort((a, b) => b.beans.length - a.beans.length);
  const timelines = predictions.map((prediction) => new Timeline(prediction));
  const { faults, ...judged } = applyRules(sources, timelines);
  return {
    startups: timelines.map((each, index) => startupOf(each, faults[index])),
    ...judged,
    unread: [...sources.unread, ...unreadInBodies(sources), ...notModelled(sources.classes)],
    javaFiles: sources.files.java.length,
  };
}
