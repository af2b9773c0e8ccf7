// What the reader knows about published libraries, whose POMs it never sees.
import type { Coordinates } from './build';

const starters = (...names: string[]): string[] =>
  names.map((name) => `spring-boot-starter-${name}`);

/** Artifacts, and those of their dependencies that bear on the startup. */
const BRINGS: [artifacts: string[], brought: string[]][] = [
  [starters('web', 'webmvc'), ['spring-webmvc', ...starters('tomcat')]],
  [starters('tomcat'), ['tomcat-embed-core']],
  [starters('jetty', 'undertow'), ['jakarta.servlet-api']],
  [starters('jersey'), ['jersey-container-servlet', 'spring-web', ...starters('tomcat')]],
  [
    starters('websocket', 'data-rest', 'hateoas', 'web-services', 'webservices'),
    starters('web', 'webmvc'),
  ],
  [
    starters('oauth2-authorization-server', 'security-oauth2-authorization-server'),
    starters('web', 'webmvc'),
  ],
  [starters('webflux'), ['spring-webflux', ...starters('reactor-netty')]],
  [['spring-webmvc', 'spring-webflux', ...starters('json', 'security')], ['spring-web']],
  [
    [
      'cxf-spring-boot-starter-jaxrs',
      'cxf-spring-boot-starter-jaxws',
      'spring-ai-starter-mcp-server-webmvc',
      'spring-cloud-config-server',
      'spring-cloud-netflix-eureka-server',
      'spring-cloud-starter-function-web',
      'spring-cloud-starter-gateway-mvc',
      'spring-cloud-starter-gateway-server-webmvc',
      'spring-cloud-starter-netflix-eureka-server',
      'spring-cloud-starter-netflix-hystrix-dashboard',
      'spring-cloud-starter-netflix-zuul',
      'vaadin-spring-boot-starter',
    ],
    starters('web'),
  ],
  [
    [
      'spring-ai-starter-mcp-server-webflux',
      'spring-boot-admin-server',
      'spring-boot-admin-starter-server',
      'spring-cloud-starter-gateway',
      'spring-cloud-starter-gateway-server-webflux',
    ],
    starters('webflux'),
  ],
  [
    ['springdoc-openapi-starter-webmvc-ui', 'springdoc-openapi-starter-webmvc-api'],
    ['spring-webmvc'],
  ],
  [
    ['springdoc-openapi-starter-webflux-ui', 'springdoc-openapi-starter-webflux-api'],
    ['spring-webflux'],
  ],
  [starters('data-jpa'), [...starters('jdbc'), 'spring-data-jpa', 'hibernate-core']],
  [starters('data-jdbc', 'jooq', 'batch'), starters('jdbc')],
  [starters('jdbc'), ['spring-jdbc', 'spring-tx', 'HikariCP']],
  [starters('flyway'), ['flyway-core', ...starters('jdbc')]],
  [starters('liquibase'), ['liquibase-core', ...starters('jdbc')]],
  [['flyway-mysql', 'flyway-database-postgresql'], ['flyway-core']],
];

const DEPENDENCIES = new Map(
  BRINGS.flatMap(([artifacts, brought]) => artifacts.map((artifact) => [artifact, brought])),
);

const GROUPS: [RegExp, string][] = [
  [/^spring-boot-/, 'org.springframework.boot'],
  [/^spring-(web|jdbc|tx)/, 'org.springframework'],
  [/^tomcat-/, 'org.apache.tomcat.embed'],
];

export function broughtBy({ artifact }: Coordinates): Coordinates[] {
  return (DEPENDENCIES.get(artifact) ?? []).map((name) => ({
    group: GROUPS.find(([pattern]) => pattern.test(name))?.[1] ?? '',
    artifact: name,
  }));
}

/**
 * Libraries that bring no web server, unless they are listed above. Each is a group, with `.*` for
 * the groups below it, or a group and an artifact.
 */
const WITHOUT_SERVER = new Set([
  ...['', '.amqp', '.batch', '.boot', '.kafka', '.retry', '.security'].map(
    (project) => `org.springframework${project}`,
  ),
  ...['commons', 'context', 'starter', 'starter-bootstrap', 'starter-config'].map(
    (artifact) => `org.springframework.cloud:spring-cloud-${artifact}`,
  ),
  'ch.qos.logback',
  'cn.hutool',
  'co.elastic.clients:elasticsearch-java',
  'com.alibaba:fastjson',
  'com.aliyun.oss:aliyun-sdk-oss',
  'com.amazonaws:aws-java-sdk-s3',
  'com.azure:azure-storage-blob',
  'com.baomidou',
  'com.fasterxml.*',
  'com.github.ben-manes.*',
  'com.github.oshi:oshi-core',
  'com.github.rholder:guava-retrying',
  'com.google.auto.service:auto-service',
  'com.google.cloud:google-cloud-storage',
  'com.google.code.*',
  'com.google.guava',
  'com.google.protobuf',
  'com.google.re2j:re2j',
  'com.h2database',
  'com.jayway.jsonpath:json-path',
  'com.lmax:disruptor',
  'com.mysql',
  'com.squareup.*',
  'com.zaxxer',
  'io.fabric8:kubernetes-client',
  'io.grpc',
  'io.jsonwebtoken',
  'io.lettuce',
  'io.micrometer',
  'io.netty',
  'io.projectreactor.*',
  'jakarta.*',
  'javax.*',
  'mysql',
  'net.bytebuddy:byte-buddy',
  'net.bytebuddy:byte-buddy-agent',
  'org.apache.commons',
  'org.apache.curator',
  'org.apache.httpcomponents.*',
  'org.apache.kafka',
  'org.apache.logging.log4j',
  'org.apache.poi',
  'org.apache.tomcat.embed',
  'org.apache.zookeeper',
  'org.aspectj',
  'org.bouncycastle:bcprov-jdk18on',
  'org.commonmark:commonmark',
  'org.flywaydb',
  'org.hibernate.*',
  'org.java-websocket:Java-WebSocket',
  'org.javatuples:javatuples',
  'org.jetbrains.*',
  'org.jspecify',
  'org.liquibase',
  'org.lz4:lz4-java',
  'org.mapstruct',
  'org.mariadb.*',
  'org.mybatis.*',
  'org.ow2.asm',
  'org.postgresql',
  'org.projectlombok',
  'org.reflections:reflections',
  'org.slf4j',
  'org.springframework.data:spring-data-redis',
  'org.yaml',
  'redis.clients',
  'tools.jackson.*',
]);

function bringsNoServer({ group, artifact }: Coordinates): boolean {
  const parts = group.split('.');
  const groupsAbove = parts.map((_, at) => `${parts.slice(0, at + 1).join('.')}.*`);
  const entries = [group, `${group}:${artifact}`, ...groupsAbove];
  return group.startsWith('commons-') || entries.some((each) => WITHOUT_SERVER.has(each));
}

/** Whether what the library brings is known, as far as the web type depends on it. */
export function isKnownLibrary(library: Coordinates): boolean {
  const { artifact } = library;
  const hasPlaceholder = artifact.includes('$');
  return !hasPlaceholder && (DEPENDENCIES.has(artifact) || bringsNoServer(library));
}
