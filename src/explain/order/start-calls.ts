import { typeOf } from '../../java/source/expression-types';
import {
  initialisersOf,
  type JavaClass,
  type JavaMethod,
  type Place,
} from '../../java/source/model';
import { asPattern } from '../../java/source/names';
import { asCall, asCreation, descendants, type Syntax } from '../../java/source/syntax';
import { keysOf } from '../../java/spring/hooks';
import { memo } from '../../java/memo';
import type { Application } from '../project/application';

/** A call in the source, found by its name alone. */
export interface NamedCall extends Place {
  method: JavaMethod;
  /** The keys of the receiver's type. Undefined if the source does not show it. */
  on?: Set<string>;
}

function calledName(node: Syntax): [string, Syntax | undefined] | undefined {
  if (node.type === 'method_reference') return [node.children.at(-1)!.text, node.children[0]];
  const call = asCall(node);
  return call && [call.name, call.receiver];
}

function methodsMentioning(classes: JavaClass[], word: string): JavaMethod[] {
  return classes
    .flatMap((type) => [...type.methods, ...type.constructors, ...initialisersOf(type)])
    .filter(({ body }) => body?.text.includes(word));
}

/** Every call of that name in the classes, in lambdas too. */
export function callsNamed(classes: JavaClass[], name: string): NamedCall[] {
  const mention = new RegExp(`\\b${asPattern(name)}\\s*\\(|::`);
  return methodsMentioning(classes, name).flatMap((method) =>
    (mention.test(method.body!.text) ? descendants(method.body!.syntax) : []).flatMap((node) => {
      const [called, receiver = { ...node, type: 'this' }] = calledName(node) ?? [];
      if (called !== name) return [];
      const type = typeOf(receiver, method);
      return { method, file: method.owner.file.path, line: node.line, on: type && keysOf(type) };
    }),
  );
}

const CONTEXT = /(ApplicationContext|^Lifecycle)$/;

/** Where the source may start a context, or publish the event that says so. */
export const contextStarts = memo(({ classpath }: Application): NamedCall[] => {
  const classes = classpath
    .flat()
    .filter(({ file }) => /Context|SpringApplication/.test(file.text));
  const mayBeContext = ({ on, method }: NamedCall): boolean =>
    on
      ? CONTEXT.test([...on][0]) || on.has('ConfigurableApplicationContext')
      : /ApplicationContext|SpringApplication|Context\w+Event/.test(method.owner.file.text);
  const published = methodsMentioning(classes, 'ContextStartedEvent').flatMap((method) =>
    descendants(method.body!.syntax)
      .filter((node) => asCreation(node)?.type.endsWith('ContextStartedEvent'))
      .map(({ line }) => ({ method, file: method.owner.file.path, line })),
  );
  const calls = ['start', 'restart'].flatMap((name) => callsNamed(classes, name));
  return [...calls.filter(mayBeContext), ...published];
});
