import type {
  AnyActorRef,
  EventObject,
  MachineContext,
  MetaObject,
  NonReducibleUnknown,
  ParameterizedObject,
  ProvidedActor,
  StateMachine,
  StateSchema,
  StateValue,
} from 'xstate';

/** `StateMachine`, with the type arguments that every XState which we accept has. 5.33 added another. */
export type PortableMachine<
  Context extends MachineContext,
  Event extends EventObject,
  Children extends Record<string, AnyActorRef | undefined>,
  Actor extends ProvidedActor,
  Action extends ParameterizedObject,
  Guard extends ParameterizedObject,
  Value extends StateValue,
  Input,
  Emitted extends EventObject,
  Schema extends StateSchema,
> = StateMachine<
  Context,
  Event,
  Children,
  Actor,
  Action,
  Guard,
  never,
  Value,
  string,
  Input,
  NonReducibleUnknown,
  Emitted,
  MetaObject,
  Schema
>;

/** Declaration files spell out an inferred type in the terms of the XState that built them, unless it has a name. */
export const portable = <
  Context extends MachineContext,
  Event extends EventObject,
  Children extends Record<string, AnyActorRef | undefined>,
  Actor extends ProvidedActor,
  Action extends ParameterizedObject,
  Guard extends ParameterizedObject,
  Value extends StateValue,
  Input,
  Emitted extends EventObject,
  Schema extends StateSchema,
>(
  machine: PortableMachine<Context, Event, Children, Actor, Action, Guard, Value, Input, Emitted, Schema>,
): PortableMachine<Context, Event, Children, Actor, Action, Guard, Value, Input, Emitted, Schema> => machine;
