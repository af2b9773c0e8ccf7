import { compileFiles } from '../../guide/examples/example-java';
import { compile } from '../../typescript/compile';
import { bundle } from '../bundle';
import { editorDeclarations } from './declarations';

/** These take the paths through the runtime that most programs take. */
const TYPESCRIPT_WARM_UP = `import { CommandLineRunner, Component, PostConstruct, SpringApplication } from 'boot-order';
@Component class Needed {}
@Component class Runner implements CommandLineRunner {
  constructor(needed: Needed) {}
  @PostConstruct init() { console.log('init'); }
  run() {}
}
export const main = (args: string[]) => SpringApplication.run([Runner, Needed], args);`;

const JAVA_WARM_UP = `package warm;
@Component class Needed {}
@Component class Runner implements CommandLineRunner {
  Runner(Needed needed) {}
  @PostConstruct void init() { System.out.println("init " + 1); }
  public void run(String... args) {}
}
@SpringBootApplication public class App {
  public static void main(String[] args) { SpringApplication.run(App.class, args); }
}`;

/**
 * Each worker is one classic script that loads nothing else: the sandbox could not, and the site's
 * own bundler takes several times as long over TypeScript.
 */
export async function bundleWorkers(
  siteDir: string,
): Promise<Record<'java' | 'typescriptRunner' | 'typescriptCompiler', string>> {
  const compiled = await compileFiles({ 'App.java': JAVA_WARM_UP });
  if ('problems' in compiled) throw new Error(compiled.problems[0].message);
  const [java, typescriptRunner, typescriptCompiler] = await Promise.all([
    bundle(siteDir, 'src/live/workers/java.ts', {
      minify: true,
      define: { WARM_UP: JSON.stringify(compiled.program) },
    }),
    // TypeScript names a type by its class, so the names must stay.
    bundle(siteDir, 'src/live/workers/typescript-runner.ts', {
      minifyWhitespace: true,
      define: { WARM_UP: JSON.stringify(compile(TYPESCRIPT_WARM_UP)) },
    }),
    bundle(siteDir, 'src/live/workers/typescript-compiler.ts', {
      minify: true,
      define: { DECLARATIONS: JSON.stringify(editorDeclarations(siteDir)) },
    }),
  ]);
  return { java, typescriptRunner, typescriptCompiler };
}
