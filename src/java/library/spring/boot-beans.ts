import { EXECUTOR } from '../../../runtime/context/executor';
import { BOOT_BEAN_NAMES, JDBC_BEAN_NAMES } from './boot-bean-names';

// The model has few of Boot's own beans. These tell where one of the others could change an answer.

export function isBootBeanName(name: string, withJdbc: boolean): boolean {
  return (
    /^(org\.springframework\.|spring\.|server[.-])/.test(name) ||
    BOOT_BEAN_NAMES.includes(name) ||
    (withJdbc && JDBC_BEAN_NAMES.includes(name))
  );
}

/** What the context hands out itself, in place of a bean from its list. */
export function isOfContext(simpleName: string): boolean {
  return /^((Configurable)?(ApplicationContext|Environment)|Application(EventPublisher|Arguments))$/.test(
    simpleName,
  );
}

/** The model has every bean of these types that Boot would have. */
const COMPLETE =
  /^(Application(Availability|Runner)|CommandLineRunner|ExitCodeGenerator|TransactionTemplate|PlatformTransactionManager|ThreadPoolTaskExecutor|SimpleAsyncTaskExecutor)$/;
/** Boot's scheduler is one of these too, and the model's is not. */
const EXECUTORS = /^((Async)?Task)?Executor$/;
/** Boot has no bean of such a type where the application has one. */
const REPLACEABLE = /^(CacheManager|ConcurrentMapCacheManager)$/;
/** Some of Boot's own beans have these types of the JDK. */
const WIDESPREAD =
  /^(Object|Serializable|(Auto)?Closeable|Cloneable|ThreadFactory|Iterable|Comparable|Map|Comparator|EventListener)$/;

interface Application {
  isScheduling: boolean;
  /** It has a bean of the type itself. */
  hasOwn: boolean;
  qualifier?: string;
}

/** Whether a bean of Boot's that the model lacks could have this type of the library. */
export function mayBeBootBean(
  binaryName: string,
  { isScheduling, hasOwn, qualifier }: Application,
): boolean {
  const name = binaryName.replace(/.*\./, '');
  if (qualifier && qualifier !== EXECUTOR) return isBootBeanName(qualifier, true);
  if (EXECUTORS.test(name)) return isScheduling && !qualifier;
  if (binaryName.startsWith('java.')) return WIDESPREAD.test(name);
  return !(isOfContext(name) || COMPLETE.test(name) || (hasOwn && REPLACEABLE.test(name)));
}
