import type { Task } from '../process/task';
import { report, type Bean } from './bean';
import { link, postOrder, type Links } from './links';

/** DefaultSingletonBeanRegistry: the finished beans, who uses whom, and their destruction. */
export class Singletons {
  /** In the order that they finished. */
  readonly finished = new Map<string, Bean>();
  readonly dependents: Links = new Map();
  readonly dependencies: Links = new Map();
  state: 'open' | 'destroying' | 'destroyed' = 'open';

  addDependency(user: string, used: string): void {
    link(this.dependents, used, user);
    link(this.dependencies, user, used);
  }

  dependsOn(user: string, used: string): boolean {
    const users = new Set(this.dependents.get(used));
    for (const each of users) this.dependents.get(each)?.forEach((next) => users.add(next));
    return users.has(user);
  }

  *destroyAll(): Task {
    this.state = 'destroying';
    for (const [name, { disposal }] of [...this.finished].reverse()) {
      if (disposal) yield* this.destroy(name);
    }
    for (const bean of this.finished.values()) if (!bean.disposal) report(bean, 'destroyed');
    for (const map of [this.finished, this.dependents, this.dependencies]) map.clear();
    this.state = 'destroyed';
  }

  /** Destroys a bean after everything that uses it. */
  *destroy(first: string): Task {
    for (const [name] of postOrder([first], this.dependents)) {
      for (const step of this.finished.get(name)?.disposal?.splice(0) ?? []) yield* step() ?? [];
      this.dependencies.get(name)?.forEach((used) => this.dependents.get(used)?.delete(name));
      this.dependencies.delete(name);
      this.dependents.delete(name);
      if (this.state !== 'destroying') this.finished.delete(name);
    }
  }
}
