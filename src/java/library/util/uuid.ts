import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { equalsBy } from '../lang/objects';
import { defaultRandom, next } from './random';

function randomUuid(): Value {
  const digit = (bits: number): number => next(defaultRandom(), bits);
  const text = 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
    (place === 'x' ? digit(4) : 8 + digit(2)).toString(16),
  );
  return allocate('UUID', { text });
}

declare('java.util', 'final class UUID', {
  'static UUID randomUUID()': randomUuid,
  'String toString()': ({ text }) => text,
  'boolean equals(Object)': equalsBy('UUID', 'text'),
  'int hashCode()': ({ text }: { text: string }) =>
    text
      .replaceAll('-', '')
      .match(/.{8}/g)!
      .reduce((hash, part) => hash ^ parseInt(part, 16), 0),
});
