import { Availability } from '../../../runtime/boot/availability';
import { contextBehind } from '../../../runtime/context/context';
import * as model from '../../../runtime/context/events';
import { classNamed, classOf } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { declareEnum } from '../lang/enum';

const AVAILABILITY = 'org.springframework.boot.availability';

/** The model has a state as its name. */
export const stateNamed = (name: string): Value =>
  classNamed(name in model.LivenessState ? 'LivenessState' : 'ReadinessState').statics[name];

declare(AVAILABILITY, 'interface AvailabilityState');
declareEnum(AVAILABILITY, 'enum LivenessState implements AvailabilityState', 'CORRECT BROKEN');
declareEnum(
  AVAILABILITY,
  'enum ReadinessState implements AvailabilityState',
  'ACCEPTING_TRAFFIC REFUSING_TRAFFIC',
);

function publishState(context: Value, source: Value, state: Value): unknown {
  if (classOf(state).isSource) unsupported('An availability state of your own');
  return contextBehind(context).publish(new model.AvailabilityChangeEvent(source, state.enumName));
}

declare(
  AVAILABILITY,
  'class AvailabilityChangeEvent<S extends AvailabilityState> extends PayloadApplicationEvent<S>',
  {
    'S getState()': (self) => stateNamed(self.getState()),
    'static <S extends AvailabilityState> void publish(ApplicationContext, S)': (context, state) =>
      publishState(context, context, state),
    'static <S extends AvailabilityState> void publish(ApplicationEventPublisher, Object, S)':
      publishState,
  },
  model.AvailabilityChangeEvent,
);

declare(AVAILABILITY, 'interface ApplicationAvailability', {
  'default LivenessState getLivenessState()': (self) => stateNamed(self.getLivenessState()),
  'default ReadinessState getReadinessState()': (self) => stateNamed(self.getReadinessState()),
});
declare(
  AVAILABILITY,
  'class ApplicationAvailabilityBean implements ApplicationAvailability',
  {},
  Availability,
);
