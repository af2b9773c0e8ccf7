import type { Step } from '../runtime/trace';
import type { BootVersion } from '../runtime/versions';
import type { Place } from '../java/source/model';

/** Each rule, with the section of the guide that explains its trap. */
export const GUIDES = {
  'missing-bean': '/docs/troubleshooting/missing-bean#missing-bean',
  'circular-dependency': '/docs/troubleshooting/circular-dependency#circular-dependency',
  'never-fires': '/docs/troubleshooting/never-runs#never-fires',
  'javax-ignored': '/docs/troubleshooting/javax-post-construct#javax-ignored',
  'runs-twice': '/docs/troubleshooting/runs-twice#runs-twice',
  'event-lost': '/docs/troubleshooting/lost-event#event-lost',
  'field-read-in-constructor': '/docs/troubleshooting/null-field#field-read-in-constructor',
  'field-never-injected': '/docs/troubleshooting/not-eligible#field-never-injected',
  'static-holder-not-set': '/docs/troubleshooting/static-holder#static-holder-not-set',
  'proxy-bypassed': '/docs/troubleshooting/proxy-bypassed#proxy-bypassed',
  'created-before-proxying': '/docs/troubleshooting/not-eligible#created-before-proxying',
  'cache-not-ready': '/docs/troubleshooting/proxy-bypassed#cache-not-ready',
  'before-migration': '/docs/troubleshooting/before-migration#before-migration',
  'scope-not-active': '/docs/troubleshooting/scoped-bean#scope-not-active',
  'port-not-known-yet': '/docs/troubleshooting/port-not-known#port-not-known-yet',
  'scheduled-before-runner':
    '/docs/troubleshooting/requests-before-warm-up#scheduled-before-runner',
  'background-work-in-init': '/docs/guides/process-up-port-closed#background-work-in-init',
  'blocks-startup': '/docs/troubleshooting/never-ready#blocks-startup',
  'deadlock-in-init': '/docs/troubleshooting/deadlock#deadlock-in-init',
  'throws-in-hook': '/docs/guides/failure-and-shutdown#failed-start',
  'exit-in-hook': '/docs/troubleshooting/process-exit#exit-in-hook',
  'exits-after-start': '/docs/troubleshooting/process-exit#exits-after-start',
  'order-ignored': '/docs/troubleshooting/order-ignored#order-ignored',
  'unspecified-order': '/docs/troubleshooting/tied-runners#unspecified-order',
} as const;

export type Rule = keyof typeof GUIDES;

export const SEVERITIES = ['error', 'warning', 'note'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Finding extends Place {
  rule: Rule;
  severity: Severity;
  /** The cause. */
  message: string;
  fix: string;
  /** A path on the site, usually with an anchor. */
  guide: string;
}

/** A file, or the part of one from a line on, that the result does not cover. */
export interface Unread {
  file: string;
  line?: number;
  reason: string;
}

/** The reason for Kotlin that has the name of a Java file. */
export const PASTED_KOTLIN = 'It is Kotlin, and only Java is read.';

/** A hook that is no step of the startup, for a reason that is no fault. */
export interface IdleHook extends Place {
  class: string;
  method: string;
  reason: string;
}

export type Remark =
  'conditional' | 'order unknown' | 'library code' | 'never returns' | 'in a cycle';

export type ExplainedStep = Step & {
  remarks?: Remark[];
  /** The step is part of creating a bean, and runs no startup code. */
  plain?: boolean;
  /** The start is certain to fail, hang or exit before this step. */
  notReached?: true;
};

/** How the start is predicted to go. Nothing was run, so the best is that no fault was found. */
export interface Verdict {
  /** `exits` means that the process ends before the application is ready. */
  outcome: 'fails' | 'hangs' | 'exits' | 'no-fault-found' | 'unknown';
  /** True if an error shows the outcome, false if a warning predicts it, and otherwise absent. */
  outcomeCertain?: boolean;
  /** Where it fails, hangs or exits. `step` is an index into the steps, if one is at fault. */
  where?: Place & { bean?: string; step?: number };
  /** The finding that the outcome rests on. */
  finding?: Finding;
  /** One or two plain sentences, to be shown first. */
  sentence: string;
}

export interface Startup {
  /** The qualified name of the main class. Absent if the source has none. */
  application?: string;
  boot: BootVersion;
  /** Whether a build file gave the version. */
  bootFromBuild: boolean;
  /** The version that the build names, such as `2.7.18`. */
  bootRelease?: string;
  verdict: Verdict;
  /** Why the steps end early, if they do. */
  incomplete?: string;
  steps: ExplainedStep[];
  /** How many beans have no step with startup code. */
  plainBeans: number;

  assumptions: string[];
}

export interface Report {
  /** One for each application, the one with the most beans first. */
  startups: Startup[];
  findings: Finding[];
  /** How many more findings a comment has silenced. */
  silenced: number;
  idle: IdleHook[];
  unread: Unread[];
  javaFiles: number;
}
