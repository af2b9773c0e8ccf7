import type { Parser } from 'web-tree-sitter';
import { explain } from '../../explain/explain';
import { textInput, type TextFile } from '../../explain/project/input';
import { loadParser } from '../../java/node-parser';
import { generateHookedBeans, generateProject } from './explain-project';
import { median, millisOf } from './timing';

/** Ten times the files may cost this many times the time. */
const MOST_GROWTH = 12;
const MOST_OVER_PARSING = 2;

const PROJECTS = [
  {
    name: 'A layered application',
    generate: generateProject,
    size: 5_000,
    rounds: 5,
  },
  // Just under the limits of 20,000 files and beans. Every method is read and followed.
  {
    name: 'Beans that each have an init method',
    generate: generateHookedBeans,
    size: 19_900,
    rounds: 3,
  },
];

function parsing(parser: Parser, files: TextFile[]): () => void {
  return () => {
    for (const { text } of files) parser.parse(text)!.delete();
  };
}

function analysis(parser: Parser, files: TextFile[]): () => Promise<void> {
  const input = files.map(textInput);
  return async () => {
    const { startups, unread } = await explain(parser, input);
    const [{ incomplete, steps }] = startups;
    if (incomplete || unread.length || steps.length < files.length)
      throw new Error('The generated application was not explained in full.');
  };
}

async function measure(
  parser: Parser,
  { name, generate, size, rounds }: (typeof PROJECTS)[number],
): Promise<boolean> {
  const [small, large] = [size / 10, size].map(generate);
  const measures = [small, large].flatMap((files) =>
    [parsing(parser, files), analysis(parser, files)].map((work) => ({
      work,
      repeats: size / files.length,
      times: [] as number[],
    })),
  );
  await measures[1].work();
  for (let round = 0; round < rounds; round++) {
    for (const { work, repeats, times } of measures) {
      // Ten small runs make as much garbage as one large run, so both pay for collecting it.
      const total = await millisOf(async () => {
        for (let each = 0; each < repeats; each++) await work();
      });
      times.push(total / repeats);
    }
  }

  const [parseSmall, wholeSmall, parseLarge, wholeLarge] = measures.map(({ times }) =>
    median(times),
  );
  const megabytes = large.reduce((sum, { text }) => sum + text.length, 0) / 1e6;
  const ratios = [wholeSmall / parseSmall, wholeLarge / parseLarge];
  const line = (files: number, parsed: number, whole: number): string =>
    `${files} files: parsing ${parsed.toFixed(0)} ms, whole analysis ${whole.toFixed(0)} ms, ratio ${(whole / parsed).toFixed(2)}`;
  console.log(`${name}. Median of ${rounds} rounds; ${size} files are ${megabytes.toFixed(1)} MB`);
  console.log(line(small.length, parseSmall, wholeSmall));
  console.log(line(size, parseLarge, wholeLarge) + `, target at most ${MOST_OVER_PARSING}`);
  console.log(`Growth ${(wholeLarge / wholeSmall).toFixed(1)}, target at most ${MOST_GROWTH}`);
  return Math.max(...ratios) <= MOST_OVER_PARSING && wholeLarge / wholeSmall <= MOST_GROWTH;
}

/** Whether the whole analysis stays within twice the parsing, and grows in step with the files. */
export async function run(): Promise<boolean> {
  const parser = await loadParser();
  const results: boolean[] = [];
  for (const project of PROJECTS) results.push(await measure(parser, project));
  return results.every(Boolean);
}
