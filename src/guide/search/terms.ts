import { stemmer } from 'stemmer';

const STOP_WORDS = new Set(
  `a an and are as at be been by can do does for from has have how i if in into is it its my of on
  or so that the their them then there these they this to was were what when which while why will
  with you your`.split(/\s+/),
);

/** A stretch of Chinese, which has no spaces, or else a word. */
const TOKEN = /\p{Script=Han}+|[\p{Script=Latin}\d]+/gu;
const CHINESE = /^\p{Script=Han}/u;

/** `org.springframework.beans.` before a class name, which would match half the guide. */
const PACKAGE = /\b(?:[a-z]\w*\.){2,}(?=[A-Z])/g;

function tokensOf(text: string): string[] {
  const plain = text.normalize('NFKC').replace(PACKAGE, '');
  return (
    plain
      .replace(/n['’]t\b/g, ' not')
      .replace(/['’]s\b/g, '')
      .match(TOKEN) ?? []
  );
}

/** The guide writes "initialise", and Spring writes "initialize". */
function spell(word: string): string {
  return word.toLowerCase().replace(/(?<=\w{3})is(?=[aei])/, 'iz');
}

function isSignificant(word: string): boolean {
  return !STOP_WORDS.has(word) && !/^\d+$/.test(word);
}

/** Overlapping pairs of characters need no dictionary, and are the same in every browser. */
function characterPairs(text: string): string[] {
  const characters = [...text];
  return characters.length === 1
    ? characters
    : characters.slice(1).map((each, at) => characters[at] + each);
}

/**
 * What a text is found by: the stem of each word, the words inside a name such as
 * `ApplicationRunner`, and each two neighbouring words, so that a quoted message counts for more
 * than its words do apart.
 */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  let previous: string | undefined;
  for (const token of tokensOf(text)) {
    if (CHINESE.test(token)) {
      terms.push(...characterPairs(token));
      previous = undefined;
    } else if (isSignificant(spell(token))) {
      const stem = stemmer(spell(token));
      const parts = token.split(/(?<=[a-z])(?=[A-Z])/).map(spell);
      terms.push(stem);
      if (parts.length > 1) terms.push(...parts.filter(isSignificant).map(stemmer));
      if (previous) terms.push(`${previous} ${stem}`);
      previous = stem;
    }
  }
  return terms;
}

/** The words as they are written, for completing a word that is still being typed. */
export function wordsOf(text: string): string[] {
  return tokensOf(text).flatMap((token) =>
    CHINESE.test(token) ? characterPairs(token) : spell(token),
  );
}
