import { findOnAny, type Present } from '../../source/annotations';
import type { JavaClass } from '../../source/model';
import { sourceAncestors } from '../../source/types';
import { enumAttribute } from '../../spring/attributes';
import { asyncAnnotation } from '../../spring/hooks';
import type {
  AsyncDescription,
  CacheDescription,
  TransactionDescription,
  TypeDescription,
} from '../../vm/program';
import { refuse, type Where } from '../problem';
import { libraryType } from '../symbols/library-symbols';
import { parameterName } from '../symbols/source-members';
import type { MethodSymbol } from '../symbols/symbols';
import { dispatchOf } from '../types/dispatch';
import { typeText, VOID } from '../types/types';
import { attributeStrings, attributeValue } from './attributes';
import { callNames, type ReflectedClass } from './reflected-class';

type Advice = Required<Pick<TypeDescription, 'async' | 'asyncMethods' | 'caches' | 'transactions'>>;

/** A method that no proxy can take over still makes Spring proxy its bean. */
const UNREACHABLE = '<none>';

const CACHE_OPERATIONS = ['Cacheable', 'CachePut', 'CacheEvict'];

function asyncMethod(
  annotation: Present,
  { returns }: MethodSymbol,
  where: Where,
): AsyncDescription {
  const future = ['Future', 'CompletableFuture'].find(
    (name) => returns.kind === 'class' && returns.symbol === libraryType(name).symbol,
  );
  if (returns !== VOID && !future)
    refuse(
      where,
      'An @Async method that returns neither void nor a Future',
      'Spring rejects a call to it too.',
    );
  return { future, qualifier: attributeValue(annotation, where, 'value')?.toString() };
}

function cacheOperation(annotation: Present, symbol: MethodSymbol, where: Where): CacheDescription {
  const returns = typeText(symbol.returns);
  const operation = annotation.type.key;
  const [cache, rival] = attributeStrings(annotation, where, 'value', 'cacheNames');
  if (!cache || rival) refuse(where, `@${operation} without exactly one cache name`);
  if (/Future|Stage/.test(returns))
    refuse(where, `@${operation} on a method that returns a future`);
  const key = attributeValue(annotation, where, 'key');
  const keyParameter = key
    ? symbol.source!.parameters.findIndex((each) => key === `#${parameterName(each).text}`)
    : undefined;
  if (keyParameter === -1)
    refuse(where, `The cache key ${key}`, 'A key can name one parameter, as in "#id".');
  const primitives = symbol.parameters.map((type) =>
    type.kind === 'primitive' ? type.name : null,
  );
  const allEntries = !!attributeValue(annotation, where, 'allEntries');
  return { operation, cache, keyParameter, allEntries, primitives, returns };
}

function transaction(annotation: Present, name: string, where: Where): TransactionDescription {
  const classes = (attribute: string): string[] =>
    annotation.classes(attribute).map(({ source, key }) => source?.binaryName ?? key);
  return {
    name,
    propagation: enumAttribute(annotation, 'propagation') ?? 'REQUIRED',
    readOnly: attributeValue(annotation, where, 'readOnly') === true,
    rollbackFor: classes('rollbackFor'),
    noRollbackFor: classes('noRollbackFor'),
  };
}

const canBeOverridden = ({ modifiers }: MethodSymbol): boolean =>
  !['static', 'private', 'final'].some((each) => modifiers.has(each));

const hierarchyOf = (type?: JavaClass): JavaClass[] => (type ? sourceAncestors(type) : []);

/** The methods that a proxy does something for, each under all the names by which it is called. */
export function adviceOf({ symbol, leaf, declarations }: ReflectedClass): Advice {
  const advice: Advice = { async: [], asyncMethods: {}, caches: {}, transactions: {} };
  for (const { member, overridden } of dispatchOf(symbol)) {
    const { method } = member;
    if (!method.source) continue;
    const where = method.source.node.parts.name;
    const chain = [method, ...overridden.map((each) => each.method)];
    const methods = chain.flatMap((each) => declarations.ofMethod(each) ?? []);
    const async = asyncAnnotation(methods, leaf);
    // Unlike @Async, these cover only the methods that a marked class or its subclass declares.
    const places = [...methods, ...hierarchyOf(declarations.ofClass(method.owner))];
    const [cached, rival] = CACHE_OPERATIONS.flatMap((key) => findOnAny(places, key) ?? []);
    const transactional = findOnAny(places, 'Transactional');
    if (!async && !cached && !transactional) continue;
    if (rival) refuse(where, 'A method with several cache annotations');
    if (symbol.modifiers.has('final'))
      refuse(where, 'A proxy for a final class or a record', 'Spring cannot make one either.');
    for (const key of canBeOverridden(method) ? callNames(method, chain.slice(1)) : [UNREACHABLE]) {
      if (async) advice.async.push(key);
      if (async && key !== UNREACHABLE)
        advice.asyncMethods[key] = asyncMethod(async, method, where);
      if (cached) advice.caches[key] = cacheOperation(cached, method, where);
      if (transactional)
        advice.transactions[key] = transaction(
          transactional,
          `${symbol.binaryName}.${method.name}`,
          where,
        );
    }
  }
  // With a database, Boot proxies each repository to translate its exceptions.
  if (declarations.usesTransactions && findOnAny(hierarchyOf(leaf), 'Repository')) {
    if (symbol.modifiers.has('final'))
      refuse(symbol.source!.node, 'A final @Repository beside transactions');
    advice.transactions[UNREACHABLE] = { name: '', propagation: 'SUPPORTS', readOnly: false };
  }
  return advice;
}
