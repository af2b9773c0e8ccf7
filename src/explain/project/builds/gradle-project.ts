import { parse as parseProperties } from 'dot-properties';
import { baseName } from '../../wording';
import type { TextFile } from '../input';
import { foldersUpFrom, resolvePath } from '../paths';
import {
  commandOf,
  everyStatement,
  namedArgument,
  stringsIn,
  type Statement,
} from './gradle-script';
import { statementsOf, type GradleRoot, type GradleTree } from './gradle-tree';

/** A statement that configures a project, with the heads of the blocks around it. */
export interface ProjectStatement {
  statement: Statement;
  within: string[];
  file: string;
  /** It stands in a branch that a build without options does not take. */
  inactive: boolean;
}

interface Scope {
  /** The project whose script this is. */
  owner: string;
  file: string;
  within: string[];
  /** Whether statements here configure the project that is being read. */
  applies: boolean;
  inactive: boolean;
}

/** A variable that is given a string, in any of Groovy's and Kotlin's forms. */
const ASSIGNMENT =
  /^(?:(?:def|val|var|String)\s+|(?:project\.)?ext\.|(?:set\(|ext\[|extra\[)["'])?([\w.-]+)["'\]]*\s*(?:[=,:]|by extra\()\s*["']([^"']*)["'][\s),\]]*$/;

/** Everything that configures one project: its own script, and the scripts above it. */
export class GradleProject {
  readonly root: GradleRoot;
  readonly statements: ProjectStatement[] = [];
  /** By name, each with the file that sets it. */
  readonly variables = new Map<string, { value: string; file: string }>();
  /** The scripts and blocks that may configure it, but could not be followed. */
  readonly unreadParts: string[] = [];
  private readonly applied = new Set<string>();

  constructor(
    readonly folder: string,
    readonly tree: GradleTree,
  ) {
    this.root = tree.rootOf(folder);
    for (const owner of this.foldersUpToRoot().reverse()) {
      const { path: file = '', text = '' } = tree.file(`${owner}gradle.properties`) ?? {};
      for (const [name, value] of Object.entries(parseProperties(text)))
        this.variables.set(name, { value: String(value).trim(), file });
      const scope = { owner, file, within: [], applies: owner === folder, inactive: false };
      this.readScript(tree.scriptOf(owner), scope);
    }
  }

  /** The value of a variable, or of an expression such as `libs.versions.boot.get()`. */
  valueOf(expression: string): string | undefined {
    const name = (stringsIn(expression)[0] ?? expression)
      .replace(/^((rootProject|project|ext)\.)+|(\.asProvider\(\))?\.get\(\)$/g, '')
      .trim();
    return this.variables.get(name)?.value ?? this.root.catalog.get(name)?.[0];
  }

  interpolate(text: string): string {
    return text.replace(
      /\$\{([^}]*)}|\$(\w+)/g,
      (whole, inBraces, bare) => this.valueOf(inBraces ?? bare) ?? whole,
    );
  }

  private readScript(script: TextFile | undefined, scope: Scope): void {
    const key = `${script?.path} ${scope.applies}`;
    if (!script || this.applied.has(key)) return;
    this.applied.add(key);
    this.read(statementsOf(script), { ...scope, file: script.path, within: [] });
  }

  private read(statements: Statement[], scope: Scope): void {
    let branchTaken = false;
    for (const statement of statements) {
      const { head, block } = statement;
      const [, name, value] = ASSIGNMENT.exec(head) ?? [];
      if (name) this.variables.set(name, { value: this.interpolate(value), file: scope.file });
      const selects = block.length ? this.selects(head, scope.owner) : undefined;
      if (selects !== undefined) {
        this.read(block, { ...scope, applies: selects, within: [] });
      } else if (/^(if|else)\b/.test(head)) {
        branchTaken &&= head.startsWith('else');
        const taken: boolean = !branchTaken && this.holds(head);
        branchTaken ||= taken;
        this.read(block, { ...scope, inactive: scope.inactive || !taken });
      } else {
        const { within, file, inactive, applies } = scope;
        if (applies) this.statements.push({ statement, within, file, inactive });
        this.readApplied(statement, scope);
        this.read(block, { ...scope, within: [...within, head] });
      }
    }
  }

  /** Follows `apply from:`, and a plugin that the source has as a script. */
  private readApplied(statement: Statement, scope: Scope): void {
    const { head } = statement;
    const command = commandOf(statement);
    const [text] = stringsIn(head);
    if (!text || (command !== 'apply' && command !== 'id')) return;
    if (/^apply\W+from\b/.test(head)) {
      const relative = text.replace(/^\$\{?[\w.]+}?\//, '');
      const script = [scope.owner, this.root.folder]
        .map((folder) => this.tree.file(resolvePath(folder, relative)))
        .find(Boolean);
      if (!script && scope.applies) this.unreadParts.push(baseName(text));
      this.readScript(script, scope);
    } else if (scope.applies && !/apply\W+false/.test(head)) {
      const plugin = this.tree.plugin(namedArgument(head, 'plugin') ?? text);
      this.readScript(plugin, { ...scope, owner: this.folder });
    }
  }

  /** For a block that configures other projects, whether this is one of them. */
  private selects(head: string, owner: string): boolean | undefined {
    if (head === 'allprojects') return true;
    if (head === 'subprojects') return owner !== this.folder;
    if (!/^(project|configure)\s*\(/.test(head)) return undefined;
    const [included, excluded = ''] = head.split(/\s-\s/);
    const isNamedIn = (text: string): boolean =>
      stringsIn(text).some((path) => this.tree.findProject(path, owner) === this.folder);
    const [all] = /\b(all|sub)projects\s*\)?\s*$/.exec(included) ?? [];
    if (all) return !isNamedIn(excluded) && (all.startsWith('all') || owner !== this.folder);
    if (/^[^$]*\)$/.test(head) && stringsIn(included).length) return isNamedIn(included);
    return undefined;
  }

  /** A test of the project's name is evaluated. Any other is taken to ask for an option that is not given. */
  private holds(head: string): boolean {
    const [, operator, name] = /\bname\s*([!=]=)\s*["']([^"']*)["']\s*\)$/.exec(head) ?? [];
    if (name) return (baseName(this.folder.slice(0, -1)) === name) === (operator === '==');
    return head === 'else' || /^(else )?if\s*\(\s*!/.test(head);
  }

  private foldersUpToRoot(): string[] {
    const above = foldersUpFrom(this.folder);
    return above.slice(0, above.indexOf(this.root.folder) + 1);
  }

  /** All statements of its script and of those above it, whichever project they configure. */
  statementsAbove(): { statement: Statement; file: string }[] {
    const { folder: root } = this.root;
    const scripts = [
      ...this.foldersUpToRoot().map((folder) => this.tree.scriptOf(folder)),
      this.tree.script(root, 'settings'),
      ...['buildSrc', 'build-logic'].map((name) => this.tree.scriptOf(`${root}${name}/`)),
    ].filter((script) => !!script);
    return scripts.flatMap((script) =>
      everyStatement(statementsOf(script)).map((statement) => ({ statement, file: script.path })),
    );
  }
}
