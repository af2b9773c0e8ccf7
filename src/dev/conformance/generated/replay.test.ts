import { expect, test } from 'vitest';
import { HOOKS } from '../../../trace/hooks';
import { BOOT_VERSIONS } from '../../../runtime/versions';
import { generatedAgreement } from './agreement';
import { currentRecording, readCorpus, REGRESSIONS, SAMPLE } from './corpus';
import { WITH_THREADS, WITHOUT_THREADS } from './families';
import { replay } from './replay';

replay(WITHOUT_THREADS, 'definitions');

const featuresInSample = ({ sample, featuresOf }) =>
  readCorpus(sample).flatMap(({ app, recordings }) => [
    ...featuresOf(app, Object.values(recordings)),
  ]);

test('Spring ran every hook in the sample', () => {
  const features = featuresInSample(WITHOUT_THREADS);
  for (const { id } of HOOKS) expect(features).toContain(`ran: ${id}`);
});

test('Spring ran, interrupted and rejected tasks in the sample with threads', () => {
  expect(featuresInSample(WITH_THREADS)).toEqual(
    expect.arrayContaining([
      'ran: async on a pool',
      'ran: scheduled on a pool',
      'printed: is interrupted',
      'printed: TaskRejectedException',
      'restart',
      'outcome: failed',
    ]),
  );
});

test('a recording is stale once the Java changes', () => {
  const [entry] = readCorpus(SAMPLE);
  const edited = WITHOUT_THREADS.toJava({ ...entry.app, profiles: ['edited'] });
  for (const boot of Object.keys(BOOT_VERSIONS))
    expect(currentRecording(edited, entry, boot)).toBeUndefined();
});

test('a known refusal is reported, and excuses no earlier difference', async () => {
  const family = { ...WITHOUT_THREADS, runs: { definitions: WITHOUT_THREADS.runs.definitions } };
  const results = [];
  for (const { app, recordings } of readCorpus(REGRESSIONS)) {
    for (const [boot, recording] of Object.entries(recordings)) {
      if (!(await generatedAgreement(family, app, boot, recording)).refusal) continue;
      const shifted = { ...recording, steps: recording.steps.slice(1) };
      results.push(await generatedAgreement(family, app, boot, shifted));
    }
  }
  expect(results).not.toHaveLength(0);
  for (const { difference } of results) expect(difference).toContain('>>');
});
