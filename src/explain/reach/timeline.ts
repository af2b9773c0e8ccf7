import { append, memo } from '../../java/memo';
import { findOnAny } from '../../java/source/annotations';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import { isInitHook, type Hook } from '../../java/spring/hooks';
import type { Stage } from '../../runtime/trace';
import type { Bean } from '../beans/bean';
import type { Prediction } from '../order/prediction';
import type { Traced } from '../order/steps';
import type { ExplainedStep } from '../report';
import { BeanGraph } from './bean-graph';
import { CallGraph } from './call-graph';
import type { Call } from './calls';
import { frameOf, type Frame } from './frames';
import { createSearch, type Hit, type Matcher } from './search';
import { constructionCode } from './targets';

/** A method that Spring calls in one step of the startup. */
export interface Invocation {
  bean: Bean;
  frame: Frame;
  /** Absent for a constructor, a `@Bean` method and a setter. */
  hook?: Hook;
  step: ExplainedStep;
  /** The step's place in the order. */
  index: number;
  /** It is part of creating the bean. */
  creates: boolean;
}

/** Something that an invocation reaches. */
export type Reached<Value> = Hit<Value> & { from: Invocation };

/** The steps at which a bean is first created. Each is an index into the order. */
interface Creation {
  begins: number;
  constructs: number;
  /** Its first init method, or else the step at which it is ready. */
  initialises: number;
  ready: number;
  /** The bean that was being created, and needed this one. */
  neededBy?: Bean;
}

const BEFORE_ALL_SINGLETONS: Stage[] = ['prepare', 'post-processors', 'web-server', 'singletons'];

/** Whether the stage ends before Spring has made its last singleton. */
export function isDuringBeanCreation({ stage }: ExplainedStep): boolean {
  return BEFORE_ALL_SINGLETONS.includes(stage);
}

/** The frame in which Spring calls a method of a bean. */
export function frameIn({ type }: Bean, method: JavaMethod): Frame {
  const isInherited = type.source && !method.enclosing && !findOnAny([method], 'Bean');
  return frameOf(method, isInherited ? type.source : method.owner);
}

function methodsRunIn({ step, bean, hook }: Traced): JavaMethod[] {
  if (step.kind !== 'hook' || !bean) return [];
  if (hook) return [hook.chain[0]];
  if (step.hook === 'setter-injection')
    return [...bean.shape.setters.values()].filter(({ name }) => name === step.method);
  return [
    ...(bean.owner ? [bean.creator] : []),
    ...constructionCode(bean.type.source, bean.constructs),
  ];
}

/** The constructor of what a `@Bean` method returns is an invocation of its own. */
function isOwnConstructor({ bean, frame }: Invocation, [first]: Call[]): boolean {
  return (
    frame.method === bean.creator &&
    !!bean.owner &&
    !!bean.constructs &&
    first?.kind === 'constructor' &&
    first.frame.self === bean.type.source
  );
}

/** One application's startup as the rules see it: what each step runs, and what is ready by then. */
export class Timeline {
  readonly graph: BeanGraph;
  readonly callGraph: CallGraph;
  /** In the order of the steps. Those on other threads are left out. */
  readonly invocations: Invocation[] = [];
  /** The step at which the port opens. Infinity if there is none. */
  readonly portOpens: number;
  private readonly invocationsByBean = new Map<Bean, Invocation[]>();
  private readonly creations = new Map<Bean, Creation>();

  constructor(readonly prediction: Prediction) {
    const { traced, beans } = prediction;
    this.graph = new BeanGraph(beans);
    const port = traced.findIndex(({ step }) => step.kind === 'port');
    this.portOpens = port < 0 ? Infinity : port;
    const unfinished: Bean[] = [];
    for (const [index, each] of traced.entries()) {
      const { step, bean, hook } = each;
      if (!bean) continue;
      this.recordCreation(each, index, unfinished);
      const creates = !hook || isInitHook(hook);
      for (const method of step.thread === 'main' ? methodsRunIn(each) : []) {
        if (!method.body) continue;
        const invocation = { bean, frame: frameIn(bean, method), hook, step, index, creates };
        this.invocations.push(invocation);
        append(this.invocationsByBean, bean, invocation);
      }
    }
    const roots = this.invocations.map(({ frame }) => frame);
    this.callGraph = new CallGraph(roots, this.beanClassOf);
  }

  invocationsOf(bean: Bean): Invocation[] {
    return this.invocationsByBean.get(bean) ?? [];
  }

  /** Undefined for a bean that startup does not create. */
  creationOf(bean: Bean): Creation | undefined {
    return this.creations.get(bean);
  }

  stateAt(bean: Bean, index: number): 'absent' | 'unfinished' | 'ready' {
    const creation = this.creations.get(bean);
    if (!creation || index < creation.begins) return 'absent';
    return index < creation.ready ? 'unfinished' : 'ready';
  }

  /** What a frame reaches on its own thread. */
  search<Value>(matcher: Matcher<Value>, frame: Frame): Hit<Value>[] {
    return this.searchWith(matcher)(frame) as Hit<Value>[];
  }

  /** What the invocations that pass the test reach, in the order of the steps. */
  reached<Value>(
    matcher: Matcher<Value>,
    test: (invocation: Invocation) => boolean = () => true,
  ): Reached<Value>[] {
    const found: Reached<Value>[] = [];
    const promising = this.framesLeadingTo(matcher);
    for (const from of promising.size ? this.invocations : []) {
      if (!promising.has(from.frame) || !test(from)) continue;
      for (const hit of this.search(matcher, from.frame))
        if (!isOwnConstructor(from, hit.path)) found.push({ from, ...hit });
    }
    return found;
  }

  readonly beanClassOf = (type: JavaClass): JavaClass | undefined =>
    this.graph.soleBeanOf(type)?.type.source;

  private readonly searchWith = memo((matcher: Matcher<unknown>) =>
    createSearch(matcher, this.callGraph),
  );

  /** Most matchers find nothing in most code, and paths are worked out only where one does. */
  private readonly framesLeadingTo = memo((matcher: Matcher<unknown>) =>
    this.callGraph.leadingTo((frame) => matcher(frame).length > 0),
  );

  private recordCreation({ step, bean, hook }: Traced, index: number, unfinished: Bean[]): void {
    const creation = this.creations.get(bean!);
    if (step.kind === 'bean' && step.state === 'creating') {
      const later = { constructs: index, initialises: Infinity, ready: Infinity };
      if (!creation)
        this.creations.set(bean!, { begins: index, ...later, neededBy: unfinished.at(-1) });
      unfinished.push(bean!);
      return;
    }
    if (step.kind === 'bean') unfinished.splice(unfinished.lastIndexOf(bean!), 1);
    if (creation?.ready !== Infinity) return;
    if (step.kind === 'hook' && step.hook === 'constructor-injection') creation.constructs = index;
    if (step.kind === 'bean' || hook) creation.initialises = Math.min(creation.initialises, index);
    if (step.kind === 'bean') creation.ready = index;
  }
}

/** Groups what was reached by the bean whose code reaches it. */
export function byBean<Value>(reached: Reached<Value>[]): Reached<Value>[][] {
  const groups = new Map<Bean, Reached<Value>[]>();
  for (const each of reached) append(groups, each.from.bean, each);
  return [...groups.values()];
}
