import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { translate } from '@docusaurus/Translate';
import type { Problem } from '../../java/compiler/problem';
import type { KnownType } from '../../live/compiler/known-types';
import { once } from '../../live/once';
import { declaredTypes, hasImport, javaImport } from '../../live/java-text';
import { loadEngine } from '../Example/load-engine';
import { changeImports, revealImports } from './folded-imports';

const loadTypes = once(async () =>
  (await (await loadEngine()).tools.java.compiler()).call('types', []),
);

function typeOption(type: KnownType): Completion {
  const { name, packageName, isDefault } = type;
  return {
    label: name,
    detail: packageName,
    boost: isDefault ? 0 : -1,
    apply(view, _, from, to) {
      view.dispatch(insertCompletionText(view.state, name, from, to));
      const source = view.state.doc.toString();
      if (!hasImport(source, type))
        changeImports(view, javaImport(source, `${packageName}.${name}`));
    },
  };
}

/** A member, a name that is being declared, or a part of a qualified name. */
const NO_TYPE_FOLLOWS = /(\.|\b(class|interface|enum|record)\s+)[\w$]*/;

async function completions(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(/@?[\w$]*/)!;
  const isAnnotation = word.text.startsWith('@');
  const inText = /Comment|String|TextBlock/.test(syntaxTree(state).resolveInner(pos, -1).name);
  const isWanted = isAnnotation || explicit || /^[A-Z]/.test(word.text);
  if (!isWanted || inText || context.matchBefore(NO_TYPE_FOLLOWS)) return null;

  // Without the compiler the editor still edits, and the block says what failed to load.
  const known = await loadTypes().catch(() => []);
  const own = new Set(declaredTypes(state.doc.toString()));
  const detail = translate({ id: 'editor.ownType', message: 'in this file' });
  return {
    from: word.from + Number(isAnnotation),
    validFor: /^[\w$]*$/,
    options: [
      ...(isAnnotation ? [] : [...own].map((label) => ({ label, detail, boost: 1 }))),
      ...known
        .filter((type) => type.isAnnotation === isAnnotation && !own.has(type.name))
        .map(typeOption),
    ],
  };
}

/** Completes annotations and types, and imports them. */
export const javaSupport = autocompletion({ override: [completions], icons: false });

function diagnosticOf({ from, to, line, message, kind }: Problem, doc: Text): Diagnostic {
  const severity = kind === 'error' ? 'error' : 'warning';
  if (from < to && to <= doc.length) return { from, to, message, severity };
  const whole = doc.line(Math.min(line, doc.lines));
  return { from: whole.to - whole.text.trimStart().length, to: whole.to, message, severity };
}

export function underline(view: EditorView, problems: Problem[]): void {
  const diagnostics = problems.map((problem) => diagnosticOf(problem, view.state.doc));
  view.dispatch(setDiagnostics(view.state, diagnostics));
  for (const { from } of diagnostics) revealImports(view, from);
}
