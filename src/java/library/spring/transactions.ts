import { ownBean } from '../../../runtime/beans/bean';
import type { BeanDefinition } from '../../../runtime/beans/definitions';
import { perRun, run } from '../../../runtime/process/run';
import type { SimulatedThread } from '../../../runtime/process/thread';
import { call, type Calling } from '../../vm/calls';
import { allocate, classOf, isInstance } from '../../vm/class-loader';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { modelName, type LoadedClass } from '../../vm/loaded-class';
import { unsupported } from '../../vm/process';
import type { TransactionDescription } from '../../vm/program';
import { caught, newThrowable } from '../../vm/throwables';
import { declareEnum } from '../lang/enum';

// There is no database. A transaction is what Spring binds to the thread, as if Boot had a DataSource.

interface Transaction {
  name: string | null;
  readOnly: boolean;
  /** False where the propagation only sets the name. */
  isActual: boolean;
  isRollbackOnly?: boolean;
}

/** A TransactionStatus: what one method knows of its transaction. */
interface Status {
  transaction: Transaction;
  isNew: boolean;
  wantsRollback?: boolean;
}

type Settings = Omit<TransactionDescription, 'name'> & Pick<Transaction, 'name'>;

const transactions = perRun(() => new Map<SimulatedThread, Transaction | undefined>());
const current = (): Transaction | undefined => transactions().get(run.thread);

function checkPropagation(propagation: string, exists: boolean): void {
  if (propagation === 'NESTED' && exists) unsupported('A nested transaction');
  if (propagation !== (exists ? 'NEVER' : 'MANDATORY')) return;
  const found = exists ? 'Existing' : 'No existing';
  throw newThrowable(
    'IllegalTransactionStateException',
    `${found} transaction found for transaction marked with propagation '${propagation.toLowerCase()}'`,
  );
}

/** RuleBasedTransactionAttribute: the rule for the nearest superclass decides. */
function rollsBack({ rollbackFor = [], noRollbackFor = [] }: Settings, error: Value): boolean {
  for (let type: LoadedClass | undefined = classOf(error); type; type = type.superclass) {
    if (rollbackFor.includes(modelName(type))) return true;
    if (noRollbackFor.includes(modelName(type))) return false;
  }
  return isInstance(error, 'RuntimeException') || isInstance(error, 'Error');
}

/** AbstractPlatformTransactionManager#commit */
function commit({ transaction, isNew, wantsRollback }: Status): void {
  if (wantsRollback) transaction.isRollbackOnly = true;
  else if (isNew && transaction.isRollbackOnly) {
    throw newThrowable(
      'UnexpectedRollbackException',
      'Transaction rolled back because it has been marked as rollback-only',
    );
  }
}

/** TransactionAspectSupport#invokeWithinTransaction */
export function* inTransaction(settings: Settings, body: (status: Value) => unknown): Calling {
  const { name, propagation, readOnly } = settings;
  const outer = current();
  checkPropagation(propagation, !!outer?.isActual);
  const isActual = /^(REQUIRE|NESTED|MANDATORY)/.test(propagation);
  const joins = outer?.isActual
    ? !/^(REQUIRES_NEW|NOT_SUPPORTED)$/.test(propagation)
    : !!outer && !isActual;
  const transaction: Transaction = joins ? outer! : { name, readOnly, isActual };
  const status: Status = allocate('DefaultTransactionStatus', {
    transaction,
    isNew: isActual && !joins,
  });
  transactions().set(run.thread, transaction);
  try {
    return yield body(status);
  } catch (thrown) {
    status.wantsRollback ||= rollsBack(settings, caught(thrown));
    throw thrown;
  } finally {
    transactions().set(run.thread, outer);
    commit(status);
  }
}

export function transactionBeans(): BeanDefinition[] {
  const bean = (name: string, className: string, type: string): BeanDefinition => ({
    ...ownBean(name, allocate(className), { name: type }),
    enables: ['transactions'],
  });
  return [
    bean('transactionManager', 'JdbcTransactionManager', 'PlatformTransactionManager'),
    bean('transactionTemplate', 'TransactionTemplate', 'TransactionTemplate'),
  ];
}

const TRANSACTION = 'org.springframework.transaction';

declareEnum(
  `${TRANSACTION}.annotation`,
  'enum Propagation',
  'REQUIRED SUPPORTS MANDATORY REQUIRES_NEW NOT_SUPPORTED NEVER NESTED',
);
declare(TRANSACTION, 'interface PlatformTransactionManager');
declare(
  'org.springframework.jdbc.support',
  'class JdbcTransactionManager implements PlatformTransactionManager',
);
declare(TRANSACTION, 'interface TransactionStatus', {
  'boolean isNewTransaction()': ({ isNew }: Status) => isNew,
  'void setRollbackOnly()': (self: Status) => void (self.wantsRollback = true),
  'boolean isRollbackOnly()': (self: Status) =>
    !!(self.wantsRollback || self.transaction.isRollbackOnly),
});
declare(`${TRANSACTION}.support`, 'class DefaultTransactionStatus implements TransactionStatus');
declare(`${TRANSACTION}.support`, 'interface TransactionCallback<T>', {
  'T doInTransaction(TransactionStatus)': ABSTRACT,
});

const execute = (key: string) => (_: unknown, callback: unknown) =>
  inTransaction({ name: null, propagation: 'REQUIRED', readOnly: false }, (status) =>
    call(callback, key, status),
  );

declare(`${TRANSACTION}.support`, 'final class TransactionTemplate', {
  'TransactionTemplate(PlatformTransactionManager)': () => {},
  '<T> T execute(TransactionCallback<T>)': execute('doInTransaction(TransactionStatus)'),
  'void executeWithoutResult(Consumer<TransactionStatus>)': execute('accept(Object)'),
});

declare(`${TRANSACTION}.support`, 'abstract class TransactionSynchronizationManager', {
  'static boolean isActualTransactionActive()': () => !!current()?.isActual,
  'static boolean isSynchronizationActive()': () => !!current(),
  'static boolean isCurrentTransactionReadOnly()': () => !!current()?.readOnly,
  'static String getCurrentTransactionName()': () => current()?.name ?? null,
});
