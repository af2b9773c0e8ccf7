import { runJava } from '../../java/run-program';
import type { Wasm } from '../../java/source/parser';
import type { JavaProgram } from '../../java/vm/program';
import { serveCalls } from '../compiler/serve-calls';
import { serveRuns } from '../sandbox/serve-runs';

/** A small application, filled in when the worker is bundled. */
declare const WARM_UP: JavaProgram;

/** Imported late, so that a runner does not pay for setting the compiler up. */
async function startCompiler(wasm: Wasm) {
  const { javaService } = await import('../compiler/java-service');
  return javaService(wasm);
}

// The compiler and the runner both need all of the library, so they are one script, downloaded
// once and started twice. The sandbox's frame sends a port; the page sends the parser.
self.onmessage = ({ data, ports: [port] }: MessageEvent<Wasm>) => {
  if (port) void serveRuns(port, runJava, WARM_UP);
  else serveCalls(startCompiler(data));
};
