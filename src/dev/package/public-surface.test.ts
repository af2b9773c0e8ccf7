import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram } from '../../cli/program';
import { exampleIds } from '../../guide/examples/load';
import { extended, promised } from './promises';

const ENTRY = 'src/typescript/api/index.ts';
const JSON_FORMAT = 'src/explain/json.ts';
const program = ts.createProgram([ENTRY, JSON_FORMAT], {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts', 'lib.esnext.decorators.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

const isOurs = ({ name, declarations = [] }) =>
  !name.includes('#') &&
  declarations.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** The path of every field below a type, and each fixed value that the field can have. */
function fieldsOf(type, depth, path = '') {
  if (type.isUnion()) return type.types.flatMap((each) => fieldsOf(each, depth, path));
  if (type.isStringLiteral()) return [`${path}=${type.value}`];
  if (checker.isArrayType(type)) return fieldsOf(checker.getTypeArguments(type)[0], depth, path);
  const fields = depth ? type.getProperties().filter(isOurs) : [];
  return fields.flatMap((field) => {
    const name = path ? `${path}.${field.name}` : field.name;
    return [name, ...fieldsOf(checker.getTypeOfSymbol(field), depth - 1, name)];
  });
}

/** Vitest's `--update` adds what is new to the list. It cannot make up for what is gone. */
async function expectPromisesKept(list, present) {
  expect(
    promised(list).filter((item) => !present.includes(item)),
    'promised, and gone',
  ).toEqual([]);
  await expect(extended(list, present)).toMatchFileSnapshot(`promised/${list}`);
}

test("the exports of 'boot-order', with their members", async () => {
  const surface = exportsOf(ENTRY).flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
    return [alias.name, ...types.flatMap((type) => fieldsOf(type, 1, alias.name))];
  });
  await expectPromisesKept('exports.txt', surface);
});

test('the API reference names every export', () => {
  const words = new Set(readFileSync('docs/reference/api.mdx', 'utf8').match(/\w+/g));
  expect(
    exportsOf(ENTRY)
      .filter(({ name }) => !words.has(name))
      .map(({ name }) => name),
  ).toEqual([]);
});

test('the commands and their flags', () => {
  const usage = createProgram().commands.map((command) =>
    [command.name(), ...command.options.map(({ flags }) => flags)].join(' '),
  );
  expect(usage).toEqual([
    'serve --port <number>',
    'run --boot <version> --list',
    'explain --boot <version> --profile <name> --json --sarif --app <main class> --set <key=value> --verbose',
  ]);
});

test('the fields of explain --json', async () => {
  const toJson = exportsOf(JSON_FORMAT).find(({ name }) => name === 'toJson');
  const [signature] = checker.getTypeOfSymbol(toJson).getCallSignatures();
  const fields = fieldsOf(signature.getReturnType(), 4);
  expect(fields).toContain('findings.severity=error');
  await expectPromisesKept('explain-json.txt', fields);
});

test('the addresses of the pages', async () => {
  const pages = (folder, prefix) =>
    readdirSync(folder, { recursive: true })
      .map((file) => /^((?:[^_].*)?)\.(?:mdx?|tsx)$/.exec(file.replaceAll('\\', '/'))?.[1])
      .filter(Boolean)
      .map((name) => `${prefix}/${name.replace(/^index$/, '')}`);
  const addresses = [...pages('docs', '/docs'), ...pages('src/pages', '')];
  await expectPromisesKept('pages.txt', addresses);
});

test('the ids of the examples, which drafts, links and "boot-order run" name', async () => {
  await expectPromisesKept('example-ids.txt', exampleIds());
});
