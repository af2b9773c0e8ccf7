import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';

// Only locales that write numbers and change case alike, which the default one does too.
declare(
  'java.util',
  'final class Locale',
  Object.fromEntries([
    ...Object.entries({ ROOT: '', ENGLISH: 'en', US: 'en_US', UK: 'en_GB' }).map(([name, tag]) => [
      `static final Locale ${name}`,
      () => allocate('Locale', { tag }),
    ]),
    ['String toString()', ({ tag }: Value) => tag],
  ]),
);
