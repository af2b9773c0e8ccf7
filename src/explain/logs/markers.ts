/** The lines of Boot, Spring, Tomcat and the JVM that tell how a start is going. */
const MARKERS = {
  banner: /:: Spring Boot ::/,
  starting: /Starting \S{1,200} .{0,200}?(?:using Java \d|with PID \d)/,
  serverCreated: /(?:Tomcat|Server) initialized with port|Root WebApplicationContext: initializ/,
  portOpened: /(?:Tomcat|Netty|Jetty|Undertow) started on port/,
  started: /Started \S{1,200} in [\d.,]{1,12} seconds/,
  cancelled: /cancelling refresh attempt/,
  runFailed: /Application (?:run|startup) failed/,
  report: /APPLICATION FAILED TO START/,
  launchFailed:
    /^Error: (?:Could not find or load main class|LinkageError|Unable to initialize main)/,
  servletFailed:
    /Exception starting filter|Exception sending context initialized event|threw load\(\) exception/,
  serverFailed: /Error starting Tomcat context\. Exception: /,
  buildFailed:
    /Failed to execute goal \S{1,200}:(?:compile|testCompile)|Task :\S{0,200}compile\w{1,10} FAILED/,
  notEligible: /is not eligible for getting processed by all/,
  shutdown: /ShutdownHook ?\]|Commencing graceful shutdown/,
};
export type Marker = keyof typeof MARKERS;

/** Most lines are none of these, and one search shows it. */
const ANY_MARKER = new RegExp(
  Object.values(MARKERS)
    .map(({ source }) => source)
    .join('|'),
);

export function markerIn(text: string): Marker | undefined {
  if (!ANY_MARKER.test(text)) return undefined;
  return (Object.keys(MARKERS) as Marker[]).find((name) => MARKERS[name].test(text));
}
