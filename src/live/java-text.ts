// What the editor and the download need to know of Java that may be half typed, and so has no tree.

const COMMENTS_AND_LITERALS =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** Every offset stays as it is. */
export function blankCommentsAndLiterals(source: string): string {
  return source.replace(COMMENTS_AND_LITERALS, (text) => text.replace(/./g, ' '));
}

export function packageOf(source: string): string {
  return /\bpackage\s+([\w$.]+)\s*;/.exec(blankCommentsAndLiterals(source))?.[1] ?? '';
}

export function declaredTypes(source: string): string[] {
  const found = blankCommentsAndLiterals(source).matchAll(
    /\b(?:class|interface|enum|record)\s+([A-Z][\w$]*)/g,
  );
  return [...found].map(([, name]) => name);
}

/** javac wants the file to be named after this type. */
export function publicType(source: string): string | undefined {
  let depth = 0;
  let topLevel = '';
  for (const character of blankCommentsAndLiterals(source)) {
    if ('{('.includes(character)) depth++;
    topLevel += depth === 0 ? character : ' ';
    if ('})'.includes(character)) depth--;
  }
  return /\bpublic\b[^;]*?\b(?:class|interface|enum|record)\s+([\w$]+)/.exec(topLevel)?.[1];
}

function importsOf(source: string): RegExpExecArray[] {
  return [...blankCommentsAndLiterals(source).matchAll(/\bimport\s+(?:static\s+)?([\w$.*]+)\s*;/g)];
}

/** Also true if the name is taken by an import from another package. */
export function hasImport(source: string, type: { packageName: string; name: string }): boolean {
  return (
    type.packageName === 'java.lang' ||
    importsOf(source).some(
      ([, name]) => name.endsWith(`.${type.name}`) || name === `${type.packageName}.*`,
    )
  );
}

/** The insertion that imports a type, in alphabetical order. */
export function javaImport(source: string, qualified: string): { from: number; insert: string } {
  const statement = `import ${qualified};`;
  const imports = importsOf(source);
  const next = imports.find(([, name]) => name > qualified);
  if (next) return { from: next.index, insert: `${statement}\n` };
  const last = imports.at(-1) ?? /\bpackage\s+[\w$.]+\s*;/.exec(blankCommentsAndLiterals(source));
  if (!last) return { from: 0, insert: `${statement}\n\n` };
  const gap = imports.length > 0 ? '\n' : '\n\n';
  return { from: last.index + last[0].length, insert: gap + statement };
}

export function withImports(source: string, names: string[]): string {
  return names.reduce((text, name) => {
    const { from, insert } = javaImport(text, name);
    return text.slice(0, from) + insert + text.slice(from);
  }, source);
}
