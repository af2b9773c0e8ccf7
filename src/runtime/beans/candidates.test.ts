import { runApplication, simulate } from 'boot-order';
import { expect, test } from 'vitest';

const store = (name, { priority, ...settings } = {}) => ({
  name,
  type: { name, supertypes: ['Store'], priority },
  create: () => ({ name }),
  ...settings,
});

/** The name of the bean that is injected, or else that of the root exception. */
async function injected(dependency, onDisk, onMemory, application = {}) {
  let name;
  const user = {
    name: 'user',
    type: { name: 'User' },
    parameters: [{ type: 'Store', ...dependency }],
    create: ([bean]) => ({ name: (name = bean.name) }),
  };
  const sources = [user, store('disk', onDisk), store('memory', onMemory)];
  const { outcome } = await simulate(() => runApplication({ sources, ...application }));
  return name ?? outcome.error.at(-1).name;
}

const AMBIGUOUS = 'NoUniqueBeanDefinitionException';

test.each([
  [{}, { fallback: true }, {}, 'memory'],
  [{ name: 'disk' }, { fallback: true }, {}, 'memory'],
  [{}, { fallback: true }, { fallback: true }, AMBIGUOUS],
  [{}, { priority: 2 }, { priority: 1 }, 'memory'],
  [{}, { priority: 2 }, {}, 'disk'],
  [{}, { priority: 1 }, { priority: 1 }, AMBIGUOUS],
  [{ name: 'disk' }, {}, { priority: 1 }, 'disk'],
  [{ resource: 'disk' }, {}, { primary: true }, 'disk'],
  [{ resource: 'other' }, {}, { primary: true }, 'memory'],
  [{ name: 'disk' }, { candidate: 'qualified' }, {}, 'memory'],
  [{ qualifier: 'disk' }, { candidate: 'qualified' }, {}, 'disk'],
  [{ qualifier: 'disk' }, { candidate: 'never' }, {}, 'NoSuchBeanDefinitionException'],
])('%j, with %j on disk and %j on memory, gives %s', async (dependency, onDisk, onMemory, name) => {
  expect(await injected(dependency, onDisk, onMemory)).toBe(name);
});

test('in older releases a priority counts for more than a name', async () => {
  expect(await injected({ name: 'disk' }, {}, { priority: 1 }, { priorityBeforeName: true })).toBe(
    'memory',
  );
});
