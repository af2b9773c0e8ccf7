import { translate } from '@docusaurus/Translate';
import type { Question } from './question';

export const ONE_BEAN: Question = {
  ask: translate({ id: 'chooser.class', message: 'Whose class is it?' }),
  options: [
    {
      label: translate({
        id: 'chooser.class.arguments',
        message: 'Mine, and the code only checks or stores the constructor arguments',
      }),
      next: {
        sample: 'constructor-injection',
        reason: translate({
          id: 'chooser.class.arguments.reason',
          message: 'The fields can be final, and a unit test does not need Spring.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.class.loads',
        message: 'Mine, and the code loads data or uses injected fields',
      }),
      needs: { injected: true },
      next: {
        sample: 'post-construct',
        reason: translate({
          id: 'chooser.class.loads.reason',
          message:
            'The bean has its dependencies, and other beans receive it only when the method has finished.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.class.library',
        message: 'Mine, in a library that must work where annotations are not processed',
      }),
      needs: { injected: true },
      next: {
        sample: 'initializing-bean',
        reason: translate({
          id: 'chooser.class.library.reason',
          message: 'Spring calls the interface directly, so no annotation has to be processed.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.class.foreign',
        message: "Someone else's, and I cannot change it",
      }),
      needs: { injected: true },
      next: {
        sample: 'init-method',
        reason: translate({
          id: 'chooser.class.foreign.reason',
          message: 'You name the method in `@Bean`, so the class needs nothing from Spring.',
        }),
      },
    },
  ],
};

const ARGUMENTS: Question = {
  ask: translate({ id: 'chooser.arguments', message: 'Does it read the command line?' }),
  options: [
    {
      label: translate({ id: 'chooser.arguments.none', message: 'No' }),
      next: {
        sample: 'application-runner',
        reason: translate({
          id: 'chooser.arguments.none.reason',
          message:
            'It runs once, and `@Transactional` and `@Cacheable` work in the beans that it calls. A load balancer that checks readiness waits for it.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.arguments.options',
        message: 'Yes, options such as --region=eu',
      }),
      next: {
        sample: 'parsed-options',
        reason: translate({
          id: 'chooser.arguments.options.reason',
          message: 'It receives the arguments split into options and non-option arguments.',
        }),
      },
    },
    {
      label: translate({ id: 'chooser.arguments.raw', message: 'Yes, and I parse it myself' }),
      next: {
        sample: 'command-line-runner',
        reason: translate({
          id: 'chooser.arguments.raw.reason',
          message: 'It receives the same arguments as `main`.',
        }),
      },
    },
  ],
};

export const WHOLE_APPLICATION: Question = {
  ask: translate({ id: 'chooser.waits', message: 'What must wait until it has finished?' }),
  options: [
    {
      label: translate({
        id: 'chooser.waits.requests',
        message: 'Every request: it must run after all beans, but before the port opens',
      }),
      needs: { portOpen: false, onThrow: 'fails with the port closed' },
      next: {
        sample: 'smart-initializing-singleton',
        reason: translate({
          id: 'chooser.waits.requests.reason',
          message:
            'Every singleton is ready, and no client can connect yet. Fill caches directly, because `@Cacheable` may store nothing here.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.waits.readiness',
        message: 'Only readiness: the port may already be open',
      }),
      needs: { holdsReadiness: true, repeats: [] },
      next: ARGUMENTS,
    },
    {
      label: translate({
        id: 'chooser.waits.runners',
        message: 'The runners: it must run before all of them',
      }),
      needs: { holdsReadiness: true },
      next: {
        sample: 'application-started-event',
        reason: translate({
          id: 'chooser.waits.runners.reason',
          message: 'It runs before every runner, whatever `@Order` the runner has.',
        }),
      },
    },
  ],
};

export const REACTION: Question = {
  ask: translate({ id: 'chooser.moment', message: 'Which moment?' }),
  options: [
    {
      label: translate({
        id: 'chooser.moment.ready',
        message: 'Startup is complete, and requests can be served',
      }),
      needs: { portOpen: true },
      next: {
        sample: 'application-ready-event',
        reason: translate({
          id: 'chooser.moment.ready.reason',
          message:
            'All runners have returned. Keep the listener short, because the application reports readiness only after it.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.moment.refreshed',
        message:
          'Any context was refreshed, including a child context, with or without Spring Boot',
      }),
      needs: { repeats: ['child context'] },
      next: {
        sample: 'every-context',
        reason: translate({
          id: 'chooser.moment.refreshed.reason',
          message: 'Spring itself publishes this event, once for each context.',
        }),
      },
    },
    {
      label: translate({
        id: 'chooser.moment.started',
        message: 'My own code called context.start()',
      }),
      needs: { holdsReadiness: false, repeats: ['restart'] },
      next: {
        sample: 'context-started-event',
        reason: translate({
          id: 'chooser.moment.started.reason',
          message:
            'That call publishes this event. Spring Boot does not publish it during startup.',
        }),
      },
    },
  ],
};
