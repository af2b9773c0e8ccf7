import { GUIDES } from '../report';
import { READ_A_TRACE, type Diagnosis } from './diagnosis';

export interface Advice {
  fix: string;
  guide: string;
}

type Position = Pick<Diagnosis, 'hook' | 'method' | 'stage'>;

interface KnownFailure extends Advice {
  /** Looked for in the classes and messages of the whole chain. */
  pattern: RegExp;
  appliesAt?(position: Position): boolean;
}

const FIELD_IS_NULL = /NullPointerException: .*because "this\.[\w$]+" is null/;

/** The first that fits is taken. */
const KNOWN_FAILURES: KnownFailure[] = [
  {
    pattern: /ScopeNotActiveException|Scope '\w+' is not active|No thread-bound request found/,
    fix: 'There is no request or session during startup. Use the scoped bean only while a request is handled, and give startup code the values that it needs in another way.',
    guide: GUIDES['scope-not-active'],
  },
  {
    pattern: /in its raw version as part of a circular reference/,
    fix: 'A bean of the cycle gets a proxy, as for @Async, after another bean has received it. Break the cycle, or mark one injection point @Lazy.',
    guide: GUIDES['circular-dependency'],
  },
  {
    pattern: /BeanCurrentlyInCreationException|Circular depends-on/,
    fix: 'Break the cycle: move what both beans need into a third, or mark one injection point @Lazy.',
    guide: GUIDES['circular-dependency'],
  },
  {
    pattern: /NoUniqueBeanDefinitionException/,
    fix: 'Mark one of the beans @Primary, or choose one with @Qualifier where it is injected.',
    guide: GUIDES['missing-bean'],
  },
  {
    pattern: /NoSuchBeanDefinitionException/,
    fix: 'Define that bean. If it is yours, check that its class is a @Component in a scanned package, and that no profile or condition switches it off. If it is a library’s, check its starter and settings.',
    guide: GUIDES['missing-bean'],
  },
  {
    pattern: /placeholder 'local\.(?:server|management)\.port'/,
    fix: 'That property is set only once the port is open. Read the port in a listener for WebServerInitializedEvent, or in a runner.',
    guide: GUIDES['port-not-known-yet'],
  },
  {
    pattern: /Could not resolve placeholder/,
    fix: 'Set that property for the active profiles, or give the placeholder a default, as in ${name:value}.',
    guide: READ_A_TRACE,
  },
  {
    pattern:
      /NullPointerException: Cannot invoke "[\w.]*(?:ApplicationContext|BeanFactory)\.[^"]*" because (?:"(?!this\.|<local)[\w$]+\.[\w.$]+"|the return value of "[^"]*") is null/,
    fix: 'The context is read from a static holder that Spring has not filled yet. Inject the bean that you need, or add @DependsOn with the holder’s bean.',
    guide: GUIDES['static-holder-not-set'],
  },
  {
    pattern:
      /NullPointerException: .*because "(?!this\.)(?:[a-z][\w$]*\.)*[A-Z][\w$]*\.[\w$]+" is null/,
    fix: 'That field is static. If it has @Autowired or @Value, Spring skips it: make it an instance field. If another bean sets it, that bean has not been created yet.',
    guide: GUIDES['field-never-injected'],
  },
  {
    pattern: FIELD_IS_NULL,
    appliesAt: ({ stage, hook, method }) =>
      method !== 'constructor' && (stage === 'post-processors' || hook === 'constructor-injection'),
    fix: 'If that field is injected, check for a factory post-processor: Spring injects neither its fields nor those of the configuration class that declares it. Make its @Bean method static, and let it read the Environment.',
    guide: GUIDES['field-never-injected'],
  },
  {
    pattern: FIELD_IS_NULL,
    appliesAt: ({ method }) => method === 'constructor',
    fix: 'Spring injects fields after the constructor has run. If this field is injected, make it a constructor parameter, or move the work to @PostConstruct.',
    guide: GUIDES['field-read-in-constructor'],
  },
  {
    pattern:
      /Table "[^"]+" not found|relation "[^"]+" does not exist|Table '[^']+' doesn't exist|no such table|ORA-00942|Invalid object name|missing table/,
    fix: 'Check that a migration or script creates the table in this database. If one does, this bean ran before it: add @DependsOnDatabaseInitialization, or move the query to a runner.',
    guide: GUIDES['before-migration'],
  },
  {
    pattern: /Could(?: not|n't) find an init method named/,
    fix: 'Correct the name in initMethod. The method must exist, and take no parameters.',
    guide: '/docs/hooks/init-method',
  },
  {
    pattern: /PortInUseException|Address already in use/,
    fix: 'Stop the process that has the port, which is often an earlier run of this application, or choose another port.',
    guide: READ_A_TRACE,
  },
  {
    pattern: /UnsupportedClassVersionError|Unsupported class file major version/,
    fix: 'A class was compiled for a newer Java than this JVM or library can read. Align the Java version of the build with the one that runs it.',
    guide: READ_A_TRACE,
  },
  {
    pattern:
      /(?:NoSuchMethod|NoSuchField|AbstractMethod|IncompatibleClassChange)Error|ClassNotFoundException/,
    fix: 'A library is missing, or has another version than its caller was built for. Find it in the dependency tree, and use the release that fits your Spring Boot version.',
    guide: READ_A_TRACE,
  },
  {
    pattern:
      /password authentication failed|Access denied for user|Login failed for user|ORA-01017/,
    fix: 'The database refuses the login. Check the user name and the password that the active profiles and the environment give.',
    guide: READ_A_TRACE,
  },
  {
    pattern: /\b(?:Connect|UnknownHost|NoRouteToHost|SocketTimeout)Exception|Connection refused/,
    fix: 'A server that the start needs cannot be reached from here. Check its host and port, and that it is up first. In a container, localhost is the container itself.',
    guide: READ_A_TRACE,
  },
];

export function adviceFor(chainText: string, position: Position): Advice | undefined {
  return KNOWN_FAILURES.find(
    ({ pattern, appliesAt }) => pattern.test(chainText) && (appliesAt?.(position) ?? true),
  );
}
