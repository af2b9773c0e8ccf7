import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadedContent } from '@docusaurus/plugin-content-docs';
import type { AllContent, LoadContext, Plugin } from '@docusaurus/types';
import { visit } from 'unist-util-visit';
import { parse } from 'yaml';
import type { Claim, Relations } from '../guide/claims/claim';
import { readGuide } from '../guide/claims/guide';
import { CLAIM, isElement, stringProp, textOf } from '../guide/claims/markup';
import { pageFiles, parsePage } from '../guide/claims/pages';
import { claimChecker, versionsOf } from '../guide/claims/results';
import type { ClaimIndex, IndexedClaim, PageLink } from '../components/Claim/claim-index';
import { EXAMPLES_DIR, loadExample } from '../guide/examples/load';
import { runIfLive } from '../guide/examples/run-example';
import { originalOf, translationOf } from '../guide/locales';
import { BOOT_VERSIONS } from '../runtime/versions';

/** It remembers its runs, for the next locale and for the dev server's reloads. */
let check: ReturnType<typeof claimChecker>;

/** The docs by their English source file. Any other Markdown file is a part of the home page. */
function pageFinder(allContent: AllContent, homeTitle: string): (file: string) => PageLink {
  const docs = allContent['docusaurus-plugin-content-docs'].default as LoadedContent;
  return (file) => {
    const doc = docs.loadedVersions[0].docs.find(
      ({ source }) => originalOf(source.replace('@site/', '')) === file,
    );
    return doc ? { title: doc.title, path: doc.permalink } : { title: homeTitle, path: '/' };
  };
}

/** Gives each claim the words that mark it in a locale's pages. */
function translateClaims(index: ClaimIndex, root: string, locale: string): void {
  const claims = new Map(index.flatMap((page) => page.claims).map((claim) => [claim.id, claim]));
  for (const file of pageFiles(root).map((page) => translationOf(page, locale))) {
    if (!existsSync(join(root, file))) continue;
    visit(parsePage(root, file), (node) => {
      const claim = isElement(node, CLAIM) && claims.get(stringProp(node, 'id') ?? '');
      if (claim) claim.text = textOf(node).trim();
    });
  }
}

async function indexClaims(root: string, pageOf: (file: string) => PageLink): Promise<ClaimIndex> {
  const { claims, uses } = readGuide(root);

  async function indexed({ file, line, ...claim }: Claim): Promise<IndexedClaim> {
    const shown = uses.filter(({ example }) => example === claim.example);
    const nearest = shown.find((use) => use.file === file) ?? shown[0];
    const example = nearest && loadExample(claim.example, join(root, EXAMPLES_DIR));
    const results = [];
    for (const boot of versionsOf(claim)) {
      const { failures } = await check({ ...claim, file, line }, boot);
      results.push({ release: BOOT_VERSIONS[boot].release, holds: failures.length === 0 });
    }
    const examplePath = nearest && pageOf(nearest.file).path;
    const onRuntime = !!example && !!(example.typescript ?? (await runIfLive(example)));
    return { ...claim, results, examplePath, onRuntime };
  }

  const index: ClaimIndex = [];
  for (const claim of claims) {
    const page = pageOf(claim.file);
    if (index.at(-1)?.path !== page.path) index.push({ ...page, claims: [] });
    index.at(-1)!.claims.push(await indexed(claim));
  }
  return index;
}

/** Checks every claim again for /docs/claims, so that the page reports results, not intentions. */
export default function claimsPlugin({ siteDir, i18n, codeTranslations }: LoadContext): Plugin {
  check ??= claimChecker(siteDir);
  return {
    name: 'claims',
    configureWebpack: () => ({
      module: {
        rules: [
          {
            test: /\.claims\.yaml$/,
            type: 'json',
            parser: { parse: (text: string): unknown => parse(text) },
          },
        ],
      },
    }),
    async allContentLoaded({ allContent, actions }) {
      const pageOf = pageFinder(allContent, codeTranslations['claimList.home'] ?? 'Home');
      const index = await indexClaims(siteDir, pageOf);
      translateClaims(index, siteDir, i18n.currentLocale);
      const relations: Record<string, Relations> = {};
      const listed = index.map((page) => ({
        ...page,
        claims: page.claims.map(({ order, never, times, unordered, ...claim }) => {
          relations[claim.id] = { order, never, times, unordered };
          return claim;
        }),
      }));
      await actions.createData('index.json', listed);
      await actions.createData('relations.json', relations);
    },
  };
}
