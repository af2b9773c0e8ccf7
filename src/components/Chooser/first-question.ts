import { translate } from '@docusaurus/Translate';
import { ONE_BEAN, REACTION, WHOLE_APPLICATION } from './follow-up-questions';
import type { Question } from './question';

export const FIRST_QUESTION: Question = {
  ask: translate({ id: 'chooser.task', message: 'What does your code do?' }),
  options: [
    {
      label: translate({ id: 'chooser.task.bean', message: 'Sets up the one bean that it is in' }),
      needs: { portOpen: false },
      next: ONE_BEAN,
    },
    {
      label: translate({
        id: 'chooser.task.before',
        message: 'Must finish before another bean is created',
      }),
      needs: { injected: true, othersReady: false },
      next: {
        sample: 'before-another-bean',
        reason: translate({
          id: 'chooser.task.before.reason',
          message:
            'Put the work in its own bean. Make the other bean inject it, or name it in `@DependsOn`.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.task.job',
        message: 'A one-off job that uses many beans, transactions or caches',
      }),
      needs: { othersReady: true, proxied: true },
      next: WHOLE_APPLICATION,
    },
    {
      label: translate({
        id: 'chooser.task.running',
        message: 'Keeps running, like a message consumer, and must stop cleanly',
      }),
      needs: { othersReady: true, proxied: true, repeats: ['restart'] },
      next: {
        sample: 'consumer-thread',
        reason: translate({
          id: 'chooser.task.running.reason',
          message:
            'Spring starts it when every bean is ready, and stops it before it destroys any bean.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.task.servlet',
        message: 'Configures the servlet context: cookies, servlets or filters',
      }),
      needs: { portOpen: false },
      next: {
        sample: 'servlet-context-initializer',
        reason: translate({
          id: 'chooser.task.servlet.reason',
          message: 'It receives the `ServletContext` while that can still be changed.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.task.reacts',
        message: 'Reacts to a certain moment of startup',
      }),
      needs: { othersReady: true },
      next: REACTION,
    },
  ],
};
