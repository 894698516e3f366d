import { assign, type EventObject, type MachineContext } from 'xstate';
import type { PureSteps } from './shortcut';

// Guards and updates are plain functions of context and event. These put them in XState's terms.
// The chart pairs each with the event that it was written for, which the types cannot see.

type Args = { context: MachineContext; event: EventObject };

const mapValues = <Value, Result>(table: Record<string, Value>, map: (value: Value) => Result): unknown =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, map(value)]));

const spread =
  <Result>(step: (context: never, event: never) => Result) =>
  ({ context, event }: Args): Result =>
    step(context as never, event as never);

export const asGuards = <Table extends PureSteps['guards']>(
  table: Table,
): Record<keyof Table, () => boolean> => mapValues(table, spread) as never;

export const asActions = <Table extends Record<string, (context: never, event: never) => object>>(
  table: Table,
): Record<keyof Table, () => void> => mapValues(table, (update) => assign(spread(update))) as never;
