import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { bundledCommand } from '../testing/command';
import { PROMISED } from './promises';

const cli = bundledCommand('released-calls');

/** These are for people to read, so their wording may change. */
const PROSE = ['message', 'fix', 'reason', 'cause'];

function withAnyWording(json) {
  return JSON.parse(JSON.stringify(json), (key, value) => {
    if (key === 'assumptions') return expect.any(Array);
    if (key === 'guide') return expect.stringContaining(value);
    return PROSE.includes(key) ? expect.any(String) : value;
  });
}

for (const { call, status, json } of parse(readFileSync(`${PROMISED}/calls.yaml`, 'utf8'))) {
  test(`the released call "${call}" answers as it did`, async () => {
    const answer = await cli(call.split(' '));
    expect(answer.status, answer.stderr).toBe(status);
    if (json) expect(JSON.parse(answer.stdout)).toMatchObject(withAnyWording(json));
  });
}
