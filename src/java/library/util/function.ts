import { call, type Calling } from '../../vm/calls';
import { lambda } from '../../vm/lambdas';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { nonNull } from '../../vm/throwables';
import { equal } from '../lang/objects';
import { capitalized, type Members } from '../members';

// Calls of the commonest interfaces. Yield what they give.
export const get = (supplier: Value): unknown => call(supplier, 'get()');
export const test = (predicate: Value, value: Value): unknown =>
  call(predicate, 'test(Object)', value);
export const apply = (fn: Value, ...args: Value[]): unknown =>
  call(fn, args.length > 1 ? 'apply(Object,Object)' : 'apply(Object)', ...args);
export const accept = (consumer: Value, ...args: Value[]): unknown =>
  call(consumer, args.length > 1 ? 'accept(Object,Object)' : 'accept(Object)', ...args);

export const NUMBER_TYPES = ['int', 'long', 'double'];

function declareFunction(header: string, method: string, members?: Members): void {
  declare('java.util.function', `interface ${header}`, { [method]: ABSTRACT, ...members });
}

/** A default method such as `andThen`, which makes one function of two. */
function combining(
  name: string,
  body: (first: Value, second: Value, args: Value[]) => Calling,
): (first: Value, second: Value) => Value {
  return (first, second) => (nonNull(second), lambda(name, (...args) => body(first, second, args)));
}

function negation(name: string, key: string): (predicate: Value) => Value {
  return (predicate) => (
    nonNull(predicate),
    lambda(name, function* (...args): Calling {
      return !(yield call(predicate, key, ...args));
    })
  );
}

function predicateMembers(name: string, key: string, own = '', wider = ''): Members {
  return {
    [`${name}${own} and(${name}${wider})`]: combining(name, function* (first, second, args) {
      return (yield call(first, key, ...args)) && (yield call(second, key, ...args));
    }),
    [`${name}${own} or(${name}${wider})`]: combining(name, function* (first, second, args) {
      return (yield call(first, key, ...args)) || (yield call(second, key, ...args));
    }),
    [`${name}${own} negate()`]: negation(name, key),
  };
}

function consumerMembers(name: string, key: string, own = '', wider = ''): Members {
  return {
    [`${name}${own} andThen(${name}${wider})`]: combining(name, function* (first, second, args) {
      yield call(first, key, ...args);
      yield call(second, key, ...args);
    }),
  };
}

const andThen = (name: string, invoke = apply): ((first: Value, second: Value) => Value) =>
  combining(name, function* (first, second, args) {
    return invoke(second, yield invoke(first, ...args));
  });

const compose = (name: string, invoke = apply): ((first: Value, second: Value) => Value) =>
  combining(name, function* (first, second, args) {
    return invoke(first, yield invoke(second, ...args));
  });

const identity = (name: string) => (): Value => lambda(name, (value) => value);

/** Keeps the first of two unless the second is smaller, or with a sign of -1, larger. */
export function chooser(sign: number, comparator: Value): Value {
  nonNull(comparator);
  return lambda('BinaryOperator', function* (a, b): Calling {
    return sign * (yield call(comparator, 'compare(Object,Object)', a, b)) <= 0 ? a : b;
  });
}

declareFunction('Supplier<T>', 'T get()');
declareFunction('BooleanSupplier', 'boolean getAsBoolean()');
declareFunction(
  'Consumer<T>',
  'void accept(T)',
  consumerMembers('Consumer', 'accept(Object)', '<T>', '<? super T>'),
);
declareFunction(
  'BiConsumer<T, U>',
  'void accept(T, U)',
  consumerMembers('BiConsumer', 'accept(Object,Object)', '<T, U>', '<? super T, ? super U>'),
);
declareFunction('Predicate<T>', 'boolean test(T)', {
  ...predicateMembers('Predicate', 'test(Object)', '<T>', '<? super T>'),
  'static <T> Predicate<T> not(Predicate<? super T>)': (target) =>
    call(nonNull(target), 'negate()'),
  'static <T> Predicate<T> isEqual(Object)': (target) =>
    lambda('Predicate', (value) => equal(target, value)),
});
declareFunction(
  'BiPredicate<T, U>',
  'boolean test(T, U)',
  predicateMembers('BiPredicate', 'test(Object,Object)', '<T, U>', '<? super T, ? super U>'),
);
declareFunction('Function<T, R>', 'R apply(T)', {
  '<V> Function<T, V> andThen(Function<? super R, ? extends V>)': andThen('Function'),
  '<V> Function<V, R> compose(Function<? super V, ? extends T>)': compose('Function'),
  'static <T> Function<T, T> identity()': identity('Function'),
});
declareFunction('BiFunction<T, U, R>', 'R apply(T, U)', {
  '<V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V>)': andThen('BiFunction'),
});
declare('java.util.function', 'interface UnaryOperator<T> extends Function<T, T>', {
  'static <T> UnaryOperator<T> identity()': identity('UnaryOperator'),
});
declare('java.util.function', 'interface BinaryOperator<T> extends BiFunction<T, T, T>', {
  'static <T> BinaryOperator<T> minBy(Comparator<? super T>)': (order) => chooser(1, order),
  'static <T> BinaryOperator<T> maxBy(Comparator<? super T>)': (order) => chooser(-1, order),
});

for (const type of NUMBER_TYPES) {
  const name = capitalized(type);
  const applyAs = `${type} applyAs${name}`;
  const operator = `${name}UnaryOperator`;
  const operate = (fn: Value, value: Value): unknown => call(fn, `applyAs${name}(${type})`, value);
  declareFunction(`${name}Supplier`, `${type} getAs${name}()`);
  declareFunction(
    `${name}Consumer`,
    `void accept(${type})`,
    consumerMembers(`${name}Consumer`, `accept(${type})`),
  );
  declareFunction(`Obj${name}Consumer<T>`, `void accept(T, ${type})`);
  declareFunction(
    `${name}Predicate`,
    `boolean test(${type})`,
    predicateMembers(`${name}Predicate`, `test(${type})`),
  );
  declareFunction(`${name}Function<R>`, `R apply(${type})`);
  declareFunction(`To${name}Function<T>`, `${applyAs}(T)`);
  declareFunction(`To${name}BiFunction<T, U>`, `${applyAs}(T, U)`);
  declareFunction(`${name}BinaryOperator`, `${applyAs}(${type}, ${type})`);
  declareFunction(operator, `${applyAs}(${type})`, {
    [`${operator} andThen(${operator})`]: andThen(operator, operate),
    [`${operator} compose(${operator})`]: compose(operator, operate),
    [`static ${operator} identity()`]: identity(operator),
  });
  for (const from of NUMBER_TYPES) {
    if (from !== type)
      declareFunction(`${capitalized(from)}To${name}Function`, `${applyAs}(${from})`);
  }
}
