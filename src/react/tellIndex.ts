import { check, FUNCTION } from '../common/rules';
import type { Attachment, HookEffect } from './Attachment';
import type { HookOptions } from './types';

/** The hook calls `onChange` itself. */
export function withoutOnChange({ onChange, ...options }: { onChange?: unknown }): object {
  if (onChange != null) check('onChange', onChange, FUNCTION);
  return options;
}

/** To the component it is one index, however often the effect is made again. `onChange` hears only a new one. */
export function tellIndex<Event extends { index: number; previous: number }>(
  attachment: Attachment<HookOptions & { onChange?: (event: Event) => void }, HookEffect, number>,
  event: Omit<Event, 'previous'>,
): void {
  const previous = attachment.value;
  if (event.index === previous) return;
  attachment.setValue(event.index);
  attachment.latest.current.onChange?.({ ...event, previous } as Event);
}
