import type { Calling } from '../../vm/calls';
import { allocate, isInstance } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { enumConstants } from '../lang/enum';
import { illegalArgument } from '../lang/failures';
import { addEach } from './collection';
import { SET } from './hash-collections';
import { putAll } from './map';
import { SortedTable } from './sorted-table';
import type { Slot } from './table';

/** The constants of an enum in their order. Looking up anything else finds nothing. */
class EnumTable extends SortedTable {
  get isSorted(): boolean {
    return false;
  }

  *find(key: Value, purpose?: string): Calling<Slot> {
    return purpose || isInstance(key, 'Enum') ? yield* super.find(key, purpose) : { add() {} };
  }
}

function* enumSet(constants: Value[]): Calling {
  const set = allocate('RegularEnumSet', { table: new EnumTable() });
  yield* addEach(set, constants);
  return set;
}

const OF_ENUM = 'static <E extends Enum<E>> EnumSet<E>';

declare('java.util', 'class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V>', {
  'EnumMap(Class<K>)': (self) => void (self.table = new EnumTable()),
  *'EnumMap(Map<K, ? extends V>)'(self, other): Calling<void> {
    self.table = new EnumTable();
    yield* putAll(self, other);
    if (!self.table.size && !isInstance(other, 'EnumMap'))
      illegalArgument('Specified map is empty');
  },
});
declare('java.util', 'abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E>', {
  [`${OF_ENUM} noneOf(Class<E>)`]: () => enumSet([]),
  *[`${OF_ENUM} allOf(Class<E>)`]({ type }: Value): Calling {
    return enumSet(yield* enumConstants(type));
  },
  [`${OF_ENUM} of(E, E...)`]: (first, rest) => enumSet([first, ...rest]),
});
declare('java.util', 'class RegularEnumSet<E> extends EnumSet<E>', SET);
