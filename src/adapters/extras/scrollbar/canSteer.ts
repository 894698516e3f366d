import type { Axis } from '../../../machines/vector';
import type { Page } from '../../page/page';
import type { Core } from '../../scroller/core';

/** Not while disabled, nor while the page's CSS has switched scrolling off, as a lightbox does. */
export function canSteer(core: Core, page: Page, axis: Axis): boolean {
  const { value, context } = core.actor.getSnapshot();
  return value !== 'disabled' && (context.options.mode === 'virtual' || !page.isLocked(axis));
}
