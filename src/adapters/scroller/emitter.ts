import { check, FUNCTION, oneOf } from '../../machines/rules';
import { attempt } from '../attempt';
import type { Scroller, ScrollerEvents } from './types';

type EventType = keyof ScrollerEvents;

export interface Emitter {
  on: Scroller['on'];
  emit<Type extends EventType>(type: Type, event: ScrollerEvents[Type]): void;
  has(type: EventType): boolean;
  clear(): void;
}

const TYPES: EventType[] = [
  'scroll',
  'scrollend',
  'input',
  'gesturestart',
  'gestureend',
  'state',
  'resize',
  'destroy',
];

export function createEmitter(): Emitter {
  type Entry = { listener: (event: never) => void };
  const listeners = new Map(TYPES.map((type) => [type, new Set<Entry>()]));

  return {
    on(type, listener) {
      check('the event type', type, oneOf(...TYPES));
      check('the listener', listener, FUNCTION);
      const entry = { listener };
      const entries = listeners.get(type)!.add(entry);
      return () => void entries.delete(entry);
    },
    emit(type, event) {
      const entries = listeners.get(type)!;
      // A listener that is added during an event waits for the next one.
      for (const entry of [...entries]) if (entries.has(entry)) attempt(entry.listener, event as never);
    },
    has: (type) => listeners.get(type)!.size > 0,
    clear: () => listeners.forEach((entries) => entries.clear()),
  };
}
