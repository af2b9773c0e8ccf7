import type { JavaMethod, Place } from '../../java/source/model';
import type { InjectionPoint } from '../../java/spring/injection';
import { departureOf, type Hit } from '../reach/search';
import type { Invocation } from '../reach/timeline';
import { GUIDES, type Finding, type Rule, type Severity } from '../report';
import { at } from '../wording';

/** How a fault ends the start. */
export interface Stop {
  outcome: 'fails' | 'hangs' | 'exits';
  /** It happens whenever the finding is true. */
  certain: boolean;
  /** A short clause for the verdict. */
  cause: string;
  bean: string;
  /** The step at fault, and the first one that is not reached, as indexes into the order. */
  step: number;
  firstSkipped: number;
}

/** A finding in one application, with what the verdict needs of it. */
export interface Fault extends Finding {
  stop?: Stop;
}

export interface Diagnostic {
  severity: Severity;
  message: string;
  fix: string;
  guide?: string;
  stop?: Stop;
}

export function finding(rule: Rule, { file, line }: Place, diagnostic: Diagnostic): Fault {
  const { severity, message, fix, guide = GUIDES[rule], stop } = diagnostic;
  return {
    rule,
    severity,
    file,
    line,
    message: message.replace(/^the /, 'The '),
    fix,
    guide,
    stop,
  };
}

export function errorIf(certain: boolean): Severity {
  return certain ? 'error' : 'warning';
}

/** A warning needs a harm that the source shows. What is only a risk is a note. */
export function warningIf(doesHarm: boolean): Severity {
  return doesHarm ? 'warning' : 'note';
}

export function nameOf({ owner, name }: JavaMethod): string {
  return name === 'constructor' ? `the constructor of ${owner.name}` : `${owner.name}.${name}()`;
}

/** The fix for an injection point whose annotation Lombok drops, which its author will not expect. */
export function lombokFix({ lostAnnotation }: InjectionPoint): string | undefined {
  const name = lostAnnotation?.replace('@', '');
  return (
    name &&
    `Lombok does not copy @${name} to the constructor. Write the constructor, or list the annotation under lombok.copyableAnnotations in lombok.config.`
  );
}

/** What Spring calls, as the subject of a sentence. */
export function callerName({ frame: { method } }: Pick<Invocation, 'frame'>): string {
  const { enclosing, owner } = method;
  return enclosing?.owner === owner ? `the lambda in ${nameOf(enclosing)}` : nameOf(method);
}

/** Where a hit is, as seen from its `departureOf`: "here", or "through Pool.add() (Pool.java:7)". */
export function hereOrThrough(hit: Hit<unknown>): string {
  const { site } = hit;
  return departureOf(hit) === site ? 'here' : `through ${nameOf(site.frame.method)} (${at(site)})`;
}
