import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { typescriptProgram } from './live-block';

// Programs that try the sandbox's guards, in Chromium and in Firefox.

const WAYS_OUT = {
  fetch: `fetch(url)`,
  xhr: `{ const request = new XMLHttpRequest(); request.open('GET', url); request.send(); }`,
  scripts: `importScripts(url)`,
  import: `eval('import(url)')`,
  socket: `new WebSocket(url.replace('http', 'ws'))`,
  events: `new EventSource(url)`,
  font: `new FontFace('a', 'url(' + url + ')').load()`,
  worker: `new Worker(URL.createObjectURL(new Blob(['fetch("' + url + '")'])))`,
};

function attempts(origin: string): string {
  return Object.entries(WAYS_OUT)
    .map(([name, code]) => `try { const url = '${origin}/${name}'; ${code} } catch {}`)
    .join('\n');
}

/** A server on loopback that notes each way by which a request has reached it. */
export async function startListener() {
  const ways = new Set();
  const server = createServer((request, response) => {
    if (request.url.slice(1) in WAYS_OUT) ways.add(request.url.slice(1));
    response.setHeader('content-type', 'text/html').end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const reached = () => [...ways].sort();
  // The worker ends with its run, so the run lasts long enough for a request to leave.
  const linger = 'for (const end = Date.now() + 700; Date.now() < end; );';
  return {
    program: typescriptProgram(attempts(origin), linger, 'console.log("tried them all");'),
    reached,
    /** Shows that the attempts are sound: from an ordinary worker, they all arrive. */
    async expectReachedWithoutSandbox(page) {
      await page.goto(origin);
      await page.evaluate((code) => {
        window.worker = new Worker(URL.createObjectURL(new Blob([code])));
      }, attempts(origin));
      await expect.poll(reached).toEqual(Object.keys(WAYS_OUT).sort());
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export const READS_ITS_SURROUNDINGS = {
  source: typescriptProgram(
    'console.log(origin, typeof document, typeof parent, typeof localStorage, typeof postMessage);',
    'try { indexedDB.open("a"); } catch (error) { console.log(error.name); }',
  ),
  output: /null undefined undefined undefined undefined.*SecurityError/,
};

/** The engine’s own words, which must not reach a reader of Java. */
export const JAVASCRIPT_ERROR =
  /RangeError|TypeError|InternalError|too much recursion|size overflow|ReferenceError|Invalid \w+ length|await|fault of ours/;

const RECURSES = 'class A { int down(int n) { return down(n + 1); } } new A().down(0);';

/** A name, a statement, and what the reader is told. */
export const JAVA_RUNAWAYS = [
  ['an endless loop', 'while (true) {}', 'endless loop. To wait, use Thread.sleep'],
  ['a flood of output', 'for (int i = 0; ; i++) System.out.println(i);', 'first 200 steps'],
  [
    'a flood that catches its error',
    'for (;;) try { System.out.println(1); } catch (Throwable error) {}',
    /first 200 steps|endless loop/,
  ],
  ['a flood of threads', 'for (;;) new Thread(() -> {}).start();', 'threads are alive'],
  ['a long line', 'System.out.println("x".repeat(1000000));', '995000 more characters'],
  [
    'a flood of long lines',
    'for (int i = 0; i < 999; i++) System.out.println("x".repeat(6000));',
    'too much output',
  ],
  ['a deep recursion', RECURSES, 'StackOverflowError'],
  ['a text without end', 'String text = "x"; for (;;) text += text;', /OutOfMemoryError|memory/],
  ['a huge array', 'long[] all = new long[Integer.MAX_VALUE];', 'An array of 2147483647 elements'],
  [
    'a list without end',
    'var all = new ArrayList<String>(); for (;;) all.add("x" + all.size());',
    /endless loop|OutOfMemoryError/,
  ],
];
