import type { BootVersion } from '../../runtime/versions';
import type { Recording } from '../../trace/recording';

/** One folder of examples/. */
export interface Example {
  id: string;
  title: string;
  /** The command line, as typed in a shell. */
  args: string;
  /** What the twin needs beyond Spring Boot's web starter: profiles of examples/pom.xml. */
  libraries: string[];
  /** main.ts. Absent if the example is Java alone. */
  typescript?: string;
  /** The twin's sources and resources by file name, App.java first. */
  java: Record<string, string>;
  recordings: Partial<Record<BootVersion, Recording>>;
}
