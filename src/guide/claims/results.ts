import { join } from 'node:path';
import type { Example } from '../examples/example';
import { EXAMPLES_DIR, loadExample } from '../examples/load';
import { runIfLive } from '../examples/run-example';
import type { Trace } from '../../runtime/trace';
import { BOOT_VERSIONS, type BootVersion } from '../../runtime/versions';
import { describeProblem, type Claim } from './claim';
import { readGuide } from './guide';
import { listSteps, nameSteps, type TraceOrRecording } from './named-steps';
import { whyImpossible } from './possible-steps';
import { relationFaults } from './relations';
import { twinSource } from './twin-source';

export interface ClaimResult {
  claim: Claim;
  boot: BootVersion;
  /** Empty if the claim holds. Each names the claim's file and line. */
  failures: string[];
}

export function versionsOf({ boot }: Pick<Claim, 'boot'>): BootVersion[] {
  return boot ? [boot] : (Object.keys(BOOT_VERSIONS) as BootVersion[]);
}

function faultsIn(
  claim: Claim,
  example: Example,
  run: TraceOrRecording,
  marksTies: boolean,
): string[] {
  if (run.outcome.kind === 'refused') return [`the run was stopped: ${run.outcome.message}`];
  const steps = nameSteps(run);
  const source = twinSource(example.java);
  const vacuous = (claim.never ?? []).flatMap((text) => {
    const reason = whyImpossible(text, source, steps);
    return reason ? [`"never" proves nothing of "${text}": ${reason}`] : [];
  });
  const faults = relationFaults(claim, steps, { marksTies });
  if (faults.length === 0) return vacuous;
  return [`${[...vacuous, ...faults].join('; ')}. The steps are:\n${listSteps(steps)}`];
}

/** Checks claims against the examples of a project, running an example again only if it changed. */
export function claimChecker(
  root = '.',
): (claim: Claim, boot: BootVersion) => Promise<ClaimResult> {
  const traces = new Map<string, Promise<Trace | undefined>>();

  async function onRuntime(claim: Claim, example: Example, boot: BootVersion): Promise<string[]> {
    const key = JSON.stringify([example.typescript ?? example.java, example.args, boot]);
    if (!traces.has(key)) traces.set(key, runIfLive(example, { boot }));
    const trace = await traces.get(key);
    if (trace) return faultsIn(claim, example, trace, true);
    return claim.unordered ? ['only a trace marks ties, and the example is Java alone'] : [];
  }

  async function faultsOf(claim: Claim, boot: BootVersion): Promise<string[]> {
    const example = loadExample(claim.example, join(root, EXAMPLES_DIR));
    const recording = example.recordings[boot];
    const recorded = recording
      ? faultsIn(claim, example, recording, false)
      : [`"${example.id}" has no recording; "npm run conformance" makes one`];
    return [
      ...(await onRuntime(claim, example, boot)).map((fault) => `the runtime (${boot}): ${fault}`),
      ...recorded.map((fault) => `Spring Boot ${boot}: ${fault}`),
    ];
  }

  return async (claim, boot) => {
    const faults = await faultsOf(claim, boot).catch((error: Error) => [
      `example "${claim.example}": ${error.message}`,
    ]);
    const failures = faults.map((fault) =>
      describeProblem({ ...claim, message: `claim "${claim.id}" fails on ${fault}` }),
    );
    return { claim, boot, failures };
  };
}

/** The result of every claim that is about the given version. */
export async function claimResults(
  boot: BootVersion,
  root = '.',
  claims = readGuide(root).claims,
): Promise<ClaimResult[]> {
  const check = claimChecker(root);
  const results: ClaimResult[] = [];
  for (const claim of claims) {
    if (versionsOf(claim).includes(boot)) results.push(await check(claim, boot));
  }
  return results;
}
