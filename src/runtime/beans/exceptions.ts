import { SpringException, worded } from '../process/exceptions';
import type { Dependency } from './definitions';

export class BeansException extends SpringException {}

export class BeanCreationException extends BeansException {
  override readonly bean: string;

  constructor(bean: string, problem: string, cause?: unknown, kind = 'BeanCreation') {
    super(`${kind}Exception`, `Cannot create ${bean}: ${problem}`, cause);
    this.bean = bean;
  }
}

/** Each bean of `cycle` waits for the next, and the last is the first again. */
export class BeanCycle extends BeanCreationException {
  constructor(
    readonly cycle: string[],
    problem: string,
    kind?: string,
  ) {
    super(cycle[0], problem, undefined, kind);
  }
}

export class NoUniqueBean extends BeansException {
  constructor(
    type: string,
    readonly candidates: string[],
  ) {
    const problem = `${candidates.length} beans are of type ${type}: ${candidates.join(', ')}`;
    super('NoUniqueBeanDefinitionException', problem);
  }
}

export class NoSuchBean extends BeansException {
  constructor(readonly wanted: Partial<Dependency>) {
    const what = wanted.type ? `of type ${wanted.type}` : `named ${wanted.name}`;
    super('NoSuchBeanDefinitionException', `There is no bean ${what}`);
    if (!wanted.type) worded(this, `No bean named '${wanted.name}' available`);
  }
}
