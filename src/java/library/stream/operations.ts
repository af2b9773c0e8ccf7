import { box } from '../../vm/boxes';
import { call, type Calling } from '../../vm/calls';
import type { Value } from '../../vm/library-classes';
import { nonNull } from '../../vm/throwables';
import { illegalArgument } from '../lang/failures';
import { capitalized, type Members } from '../members';
import { compareNumbers } from '../util/comparator';
import { HashTable } from '../util/hash-tables';
import { sorted } from '../util/sorting';
import { put } from '../util/table';
import { KINDS, OBJECTS, type Kind } from './kinds';
import {
  close,
  consume,
  drain,
  pull,
  withOperation,
  type Operation,
  type Stream,
} from './pipeline';

const same = (size: number): number => size;

function mapping(convert: (item: Value) => unknown, isSorted?: false): Operation {
  return {
    isSorted,
    size: same,
    sink: (next) => ({
      *accept(item): Calling {
        return next.accept(yield convert(item));
      },
    }),
  };
}

function filtering(passes: (item: Value) => unknown): Operation {
  return {
    sink: (next) => ({
      *accept(item): Calling {
        return (yield passes(item)) && next.accept(item);
      },
    }),
  };
}

/** An inner stream is read element by element only if the outer one may stop early. */
function flattening(streamOf: (item: Value) => unknown): Operation {
  return {
    isSorted: false,
    sink(next) {
      let mayStop = false;
      return {
        isDone: () => ((mayStop = true), next.isDone()),
        *accept(item): Calling<void> {
          const inner: Stream = yield streamOf(item);
          if (!inner) return;
          try {
            if (!mayStop) return yield* drain(inner, next.accept);
            const supply = yield* pull(consume(inner));
            while (!next.isDone() && (yield supply.hasNext())) yield next.accept(supply.next());
          } finally {
            yield* close(inner);
          }
        },
      };
    },
  };
}

function sorting(sort: (items: Value[]) => unknown, isSorted: boolean): Operation {
  return {
    isSorted,
    size: same,
    sink(next) {
      const items: Value[] = [];
      let mayStop = false;
      return {
        accept: (item) => void items.push(item),
        isDone: () => ((mayStop = true), false),
        *end(): Calling {
          for (const item of yield sort(items)) {
            if (mayStop && next.isDone()) break;
            yield next.accept(item);
          }
          return next.end();
        },
      };
    },
  };
}

function count(value: bigint): number {
  return value < 0 ? illegalArgument(String(value)) : Number(value);
}

function limiting(limit: number): Operation {
  let left = limit;
  return {
    shortCircuits: true,
    size: (size) => Math.min(size, limit),
    sink: (next) => ({
      accept: (item) => left-- > 0 && next.accept(item),
      isDone: () => left <= 0 || next.isDone(),
    }),
  };
}

function takingWhile(passes: (item: Value) => unknown): Operation {
  let isTaking = true;
  return {
    shortCircuits: true,
    sink: (next) => ({
      *accept(item): Calling {
        return (isTaking &&= yield passes(item)) && next.accept(item);
      },
      isDone: () => !isTaking || next.isDone(),
    }),
  };
}

/** `map`, `mapToInt` or the like, from one kind of stream to another. */
function mapMember(from: Kind, to: Kind): Members {
  const name = from === to ? 'map' : `mapTo${to.prefix || 'Obj'}`;
  const input = from.prefix ? [] : ['? super T'];
  const args = to.prefix ? input : [...input, '? extends R'];
  const fn = `${from.prefix}${to.prefix && `To${to.prefix}`}Function${args.length ? `<${args.join(', ')}>` : ''}`;
  const parameter = from === to && to.prefix ? to.unaryOperator : fn;
  return {
    [`${to.prefix ? to.stream : '<R> Stream<R>'} ${name}(${parameter})`]: (self, mapper) => {
      nonNull(mapper);
      const convert = (item: Value): unknown => call(mapper, `${to.applyName}(${from.type})`, item);
      return withOperation(self, to, mapping(convert, false));
    },
  };
}

function flatMapMember(signature: string, from: Kind, to: Kind): Members {
  return {
    [signature]: (self, mapper) =>
      withOperation(
        self,
        to,
        flattening((nonNull(mapper), (item) => call(mapper, `apply(${from.type})`, item))),
      ),
  };
}

function objectMembers(): Members {
  return Object.assign(
    {
      'Stream<T> sorted(Comparator<? super T>)': (self: Stream, comparator: Value) =>
        withOperation(
          self,
          OBJECTS,
          sorting((nonNull(comparator), (items) => sorted(items, comparator)), false),
        ),
    },
    ...KINDS.map((to) =>
      flatMapMember(
        to.prefix
          ? `${to.stream} flatMapTo${to.prefix}(Function<? super T, ? extends ${to.stream}>)`
          : '<R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>>)',
        OBJECTS,
        to,
      ),
    ),
  );
}

function numberMembers(kind: Kind): Members {
  const { type, prefix, stream } = kind;
  const boxing = mapping((item) => box(type, item));
  const widenings = KINDS.slice(KINDS.indexOf(kind) + 1).map((to) => {
    const widening = mapping((item) => (to.type === 'long' ? BigInt(item) : Number(item)));
    return {
      [`${to.stream} as${to.stream}()`]: (self: Stream) => withOperation(self, to, widening),
    };
  });
  return Object.assign(
    flatMapMember(`${stream} flatMap(${prefix}Function<? extends ${stream}>)`, kind, kind),
    {
      [`Stream<${type === 'int' ? 'Integer' : capitalized(type)}> boxed()`]: (self: Stream) =>
        withOperation(self, OBJECTS, boxing),
    },
    ...widenings,
  );
}

/** The intermediate operations of one kind of stream. */
export function operations(kind: Kind): Members {
  const { type, prefix, stream, predicate, consumer } = kind;
  const then = (self: Stream, operation: Operation): Value => withOperation(self, kind, operation);
  const testing = (fn: Value): ((item: Value) => unknown) => (
    nonNull(fn),
    (item) => call(fn, kind.testKey, item)
  );
  const sortNaturally = (items: Value[]): unknown =>
    prefix ? items.sort(compareNumbers) : sorted(items, null);
  return {
    ...Object.assign({}, ...KINDS.map((to) => mapMember(kind, to))),
    ...(prefix ? numberMembers(kind) : objectMembers()),
    [`${stream} filter(${predicate})`]: (self, fn) => then(self, filtering(testing(fn))),
    [`${stream} takeWhile(${predicate})`]: (self, fn) => then(self, takingWhile(testing(fn))),
    [`${stream} dropWhile(${predicate})`]: (self, fn) => {
      const drops = testing(fn);
      let isTaking = false;
      return then(
        self,
        filtering(function* (item): Calling<boolean> {
          return (isTaking ||= !(yield drops(item)));
        }),
      );
    },
    [`${stream} peek(${consumer})`]: (self, action) =>
      then(
        self,
        mapping(function* (item): Calling {
          yield call(action, kind.acceptKey, item);
          return item;
        }),
      ),
    [`${stream} distinct()`]: (self) => {
      const seen = new HashTable();
      return then(
        self,
        filtering(function* (item): Calling<boolean> {
          return !(yield* put(seen, prefix ? box(type, item) : item, true));
        }),
      );
    },
    // The JDK does not wait for all the elements if it knows that they are in order.
    [`${stream} sorted()`]: (self: Stream) =>
      then(self, self.isSorted ? mapping((item) => item) : sorting(sortNaturally, true)),
    [`${stream} limit(long)`]: (self, limit) => then(self, limiting(count(limit))),
    [`${stream} skip(long)`]: (self, skipped) => {
      let left = count(skipped);
      const size = (before: number): number => Math.max(before - Number(skipped), 0);
      return left ? then(self, { ...filtering(() => left-- <= 0), size }) : self;
    },
    [`${stream} onClose(Runnable)`]: (self: Stream, handler) => {
      consume(self).isUsed = false;
      self.closeHandlers.push(nonNull(handler));
      return self;
    },
    [`${stream} sequential()`]: (self) => self,
  };
}
