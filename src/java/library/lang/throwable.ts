import * as model from '../../../runtime/process/exceptions';
import { asArray } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import { classOf } from '../../vm/class-loader';
import { declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { textOf } from '../../vm/text';
import { addSuppressed, initThrowable, newThrowable, type Throwable } from '../../vm/throwables';
import { printStackTrace } from './console';

/** Which of the four usual constructors a class has: none, message, cause, both. */
type Constructors = 'none' | 'message' | 'message and cause' | 'all';

function constructors(name: string, which: Constructors): LibraryClass['members'] {
  if (which === 'none') return {};
  return {
    [`${name}()`]: (self) => initThrowable(self, null),
    [`${name}(String)`]: (self, message) => initThrowable(self, message),
    ...(which !== 'message' && { [`${name}(String, Throwable)`]: initThrowable }),
    ...(which === 'all' && {
      *[`${name}(Throwable)`](self: Throwable, cause: Value): Calling<void> {
        initThrowable(self, cause == null ? null : yield textOf(cause), cause);
      },
    }),
  };
}

export function declareThrowable(
  packageName: string,
  header: string,
  which: Constructors,
  members: LibraryClass['members'] = {},
  host?: LibraryClass['host'],
): void {
  const [, name] = /class (\w+)/.exec(header)!;
  declare(packageName, header, { ...constructors(name, which), ...members }, host);
}

/** The model words its exceptions in its own way, so their text would not be Spring's. */
function getMessage(self: Throwable): string | null {
  if (self.detail !== undefined) return self.detail;
  if (self instanceof model.InterruptedException) return self.message;
  if (self.name === 'StackOverflowError') return null;
  return unsupported(`Reading the message of this ${self.name}`);
}

declareThrowable(
  'java.lang',
  'class Throwable implements Serializable',
  'all',
  {
    'String getMessage()': getMessage,
    'String getLocalizedMessage()': (self) => call(self, 'getMessage()'),
    'Throwable getCause()': (self) => self.cause ?? null,
    *'Throwable initCause(Throwable)'(self, cause): Calling {
      if (self.cause !== undefined) {
        const text = cause == null ? 'a null' : yield textOf(cause);
        throw newThrowable('IllegalStateException', `Can't overwrite cause with ${text}`, self);
      }
      if (cause === self)
        throw newThrowable('IllegalArgumentException', 'Self-causation not permitted', self);
      return Object.assign(self, { cause });
    },
    'final void addSuppressed(Throwable)': addSuppressed,
    'final Throwable[] getSuppressed()': (self) =>
      asArray('Throwable', [...(self.suppressed ?? [])]),
    'void printStackTrace()': (self) => printStackTrace('stderr', self),
    *'String toString()'(self): Calling<string> {
      const message = yield call(self, 'getLocalizedMessage()');
      return classOf(self).name + (message == null ? '' : `: ${message}`);
    },
  },
  Error,
);

const HOSTED = [
  ['Exception extends Throwable', 'all', model.Exception],
  ['RuntimeException extends Exception', 'all', model.RuntimeException],
  ['InterruptedException extends Exception', 'message', model.InterruptedException],
  ['IllegalStateException extends RuntimeException', 'all', model.IllegalStateException],
  ['IllegalArgumentException extends RuntimeException', 'all', model.IllegalArgumentException],
] as const;
for (const [header, which, host] of HOSTED)
  declareThrowable('java.lang', `class ${header}`, which, {}, host);

const PLAIN: [string, string, Constructors][] = [
  ['java.lang', 'Error extends Throwable', 'all'],
  ['java.lang', 'VirtualMachineError extends Error', 'none'],
  ['java.lang', 'StackOverflowError extends VirtualMachineError', 'message'],
  ['java.lang', 'OutOfMemoryError extends VirtualMachineError', 'message'],
  ['java.lang', 'LinkageError extends Error', 'message and cause'],
  ['java.lang', 'NoClassDefFoundError extends LinkageError', 'message'],
  ['java.lang', 'ExceptionInInitializerError extends LinkageError', 'message'],
  ['java.lang', 'CloneNotSupportedException extends Exception', 'message'],
  ['java.lang', 'ReflectiveOperationException extends Exception', 'all'],
  ['java.lang', 'NoSuchMethodException extends ReflectiveOperationException', 'message'],
  ['java.lang', 'NullPointerException extends RuntimeException', 'message'],
  ['java.lang', 'ArithmeticException extends RuntimeException', 'message'],
  ['java.lang', 'ClassCastException extends RuntimeException', 'message'],
  ['java.lang', 'ArrayStoreException extends RuntimeException', 'message'],
  ['java.lang', 'NegativeArraySizeException extends RuntimeException', 'message'],
  ['java.lang', 'UnsupportedOperationException extends RuntimeException', 'all'],
  ['java.lang', 'SecurityException extends RuntimeException', 'all'],
  ['java.lang', 'IllegalMonitorStateException extends RuntimeException', 'message'],
  ['java.lang', 'IndexOutOfBoundsException extends RuntimeException', 'message'],
  ['java.lang', 'ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException', 'message'],
  ['java.lang', 'StringIndexOutOfBoundsException extends IndexOutOfBoundsException', 'message'],
  ['java.lang', 'NumberFormatException extends IllegalArgumentException', 'message'],
  ['java.lang', 'IllegalThreadStateException extends IllegalArgumentException', 'message'],
  ['java.lang.reflect', 'UndeclaredThrowableException extends RuntimeException', 'none'],
  ['java.io', 'IOException extends Exception', 'all'],
  ['java.io', 'FileNotFoundException extends IOException', 'message'],
];
for (const [packageName, header, which] of PLAIN)
  declareThrowable(packageName, `class ${header}`, which);

declare('java.lang', 'class AssertionError extends Error', {
  'AssertionError()': (self) => initThrowable(self, null),
  'AssertionError(String, Throwable)': initThrowable,
  *'AssertionError(Object)'(self, detail): Calling<void> {
    initThrowable(self, yield textOf(detail), detail instanceof Error ? detail : undefined);
  },
});

declare('java.io', 'class UncheckedIOException extends RuntimeException', {
  'UncheckedIOException(String, IOException)': initThrowable,
  *'UncheckedIOException(IOException)'(self, cause): Calling<void> {
    initThrowable(self, yield textOf(cause), cause);
  },
});
