import type { Bean } from './bean';

/**
 * Gives beans their ids. Alternatives under conditions may share a name, which the runtime rejects.
 * An id is only a key: it is readable because the runtime's messages show it, and is never parsed.
 */
export class Ids {
  /** By each name and alias, the id of the first bean that has it. */
  readonly byName = new Map<string, string>();
  private readonly beans = new Map<string, Bean>();

  assign(bean: Bean, names: string[]): void {
    const { name, declared, owner, scopedProxy } = bean;
    const springName = scopedProxy ? `scopedTarget.${name}` : name;
    const rival = this.beans.get(springName);
    // A @Bean method replaces a scanned class of its name and type, and the runtime sees to that.
    const replaces = rival?.declared.name === declared.name && !rival.owner !== !owner;
    bean.id = rival && !replaces ? this.unusedId(bean) : springName;
    if (!replaces) this.beans.set(bean.id, bean);
    for (const each of names) if (!this.byName.has(each)) this.byName.set(each, bean.id);
  }

  private unusedId({ name, creator }: Bean): string {
    let id = `${name} (of ${creator.owner.name})`;
    for (let count = 2; this.beans.has(id); count++)
      id = `${name} (${count} of ${creator.owner.name})`;
    return id;
  }
}
