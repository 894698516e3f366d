import { mainAxis } from '../../../machines/options';
import { AXIS, checkFields, KNOWN, reject, TEXT } from '../../../machines/checks/rules';
import type { Axis } from '../../../machines/motion/vector';
import { createCleanup } from '../../common/cleanup';
import { findElement } from '../../page/findElement';
import { unobserved } from '../../page/mutations';
import type { Box, Page } from '../../page/page';
import { partsOf } from '../../scroller/scrollerFor';
import type { Scroller } from '../../scroller/types';
import type { Line, Zone } from '../../zones/types';
import { LINE } from '../../zones/zoneEdges';
import { startEffect } from '../lifeCycle';
import { createAnimation, driveAnimation } from '../scrub/driveAnimation';
import { correctBox, END_OF_HOLD } from './correctBox';
import { findStickyBreaker, fit } from './fit';
import { revealInTrack } from './revealInTrack';
import { across, overflowOf, runsBackwards } from './track';
import type { Hold, Pinned } from './types';
import { watchContent } from './watchContent';

export interface PinOptions {
  /** The section. Its one child is what is held. */
  element: Element | string;
  /** Pixels, or a length such as `'200vh'`. Defaults to the track's overflow. */
  distance?: Line;
  /** An element in the section that slides across by its overflow during the hold. */
  track?: Element | string;
  /** Where in the viewport the section's start is held. Defaults to 0. */
  line?: Line;
  /** Defaults to the scroller's main axis. */
  axis?: Axis;
  /** For inspectors. */
  name?: string;
}

export interface Pin {
  /** Through the hold, from 0 to 1. */
  readonly progress: number;
  /** It lasts as long as the hold. */
  readonly zone: Zone;
  remove(): void;
}

const pinned = /* @__PURE__ */ new WeakMap<Element, () => void>();
/** Of any pin, since two that each fit again after a measurement would wake each other for ever. */
let isFitting = false;

function findPinned(scroller: Scroller, options: PinOptions, page?: Page): Pinned {
  const { distance, track: given } = options;
  if (scroller.options.mode === 'virtual') reject("a pin's mode", "'native' or 'smooth'", 'virtual');
  if (distance == null && !given) reject("pin's options", 'given a distance or a track', options);
  const section = findElement('element', options.element, page) as HTMLElement;
  if (section.childElementCount !== 1)
    reject("the number of a pin's children", '1', section.childElementCount);
  const track = (given ? findElement('track', given, { element: section }) : undefined) as HTMLElement;
  if (track && !section.firstElementChild!.contains(track)) reject('track', 'inside the section', given);
  return { section, track, distance, line: options.line ?? 0 };
}

/** Holds a section for a distance, or while its track slides. A section has one pin, so this replaces any other. */
export function pin(scroller: Scroller, options: PinOptions): Pin {
  const parts = partsOf(scroller);
  checkFields(
    options,
    {
      element: KNOWN,
      track: KNOWN,
      distance: [(value) => LINE[0](value) && parseFloat(value as string) >= 0, `0 or more ${LINE[1]}`],
      line: LINE,
      axis: AXIS,
      name: TEXT,
    },
    parts.actor,
  );
  const realPage = (): Page | undefined =>
    scroller.options.mode === 'virtual' ? undefined : parts.socket.connection?.page;
  const axis = (): Axis => options.axis ?? mainAxis(scroller.options);
  const what = findPinned(scroller, options, realPage());
  const { section, track, line } = what;
  pinned.get(section)?.();
  const zone = scroller.zone({
    from: { element: section, line },
    to: { element: section, line: END_OF_HOLD },
    axis: options.axis,
    name: options.name ?? 'pin',
  });

  const remove = startEffect(parts, {}, (cleanup) => {
    const styles = createCleanup();
    const attached = createCleanup();
    const slide = track && createAnimation(track, [], {}, cleanup);
    let hold: Hold | undefined;
    let fitted: unknown[] = [];
    let request: number | undefined;
    let hasWarned = false;

    /** All that a fit depends on and that can be read with our styles on. The first three are what it attaches to. */
    function signs(): unknown[] {
      const page = realPage();
      const child = section.firstElementChild as HTMLElement | null;
      if (!page || !child) return [];
      const sizes = [page.viewport, page.isReversed, page.view.innerWidth, page.view.innerHeight];
      const slid = track && [overflowOf(page, track, across(axis())), runsBackwards(track, across(axis()))];
      const look = section.className + child.className + getComputedStyle(section).padding;
      return [
        page,
        child,
        axis(),
        JSON.stringify([sizes, slid, look, child.offsetWidth, child.offsetHeight]),
      ];
    }

    function attach(page: Page, child: Element): void {
      const corrector = (box: Box, element: Element, along: Axis): Box =>
        along === hold?.axis && section.contains(element) ? correctBox(page, what, hold, element, box) : box;
      page.correctors.add(corrector);
      attached.add(() => page.correctors.delete(corrector));
      watchContent(page, child, track, check, attached);
      if (track) revealInTrack(scroller, page, track, axis(), attached);
    }

    function refit(): void {
      const now = signs();
      const [page, child] = now as [Page?, Element?];
      request = undefined;
      if (page?.frozenBy) return;
      if (now.slice(0, 3).some((sign, index) => sign !== fitted[index]) || !page) {
        attached.run();
        if (page) attach(page, child!);
      }
      const lastDistance = hold?.distance ?? 0;
      hold = undefined;
      if (page) hold = unobserved(() => fit(page, what, axis(), lastDistance, styles));
      else unobserved(styles.run);
      fitted = signs();
      const cross = across(axis());
      const shift = hold?.overflow ? hold.overflow * (runsBackwards(track!, cross) ? 1 : -1) : 0;
      const translate = ['0px', cross === 'x' ? `${shift}px` : `0px ${shift}px`];
      (slide?.effect as KeyframeEffect | undefined)?.setKeyframes({ translate });

      const breaker = page && !hasWarned && findStickyBreaker(page, section);
      if (breaker) {
        hasWarned = true;
        const label = [breaker.localName + (breaker.id && `#${breaker.id}`), ...breaker.classList].join('.');
        console.warn(
          `scroll-statechart: the overflow of ${label} defeats a pin; use overflow: clip`,
          breaker,
        );
      }
      isFitting = true;
      parts.sync('everything');
      isFitting = false;
    }

    // In the next frame, because a size must not change while the browser is reporting sizes.
    function check(): object {
      const now = signs();
      const isStale = now.length !== fitted.length || now.some((sign, index) => sign !== fitted[index]);
      if (isStale || (hold?.hidesChanges && !isFitting)) request ??= requestAnimationFrame(refit);
      return {};
    }

    cleanup.add(() => {
      if (request) cancelAnimationFrame(request);
      pinned.delete(section);
      zone.remove();
      attached.run();
      styles.run();
    });
    cleanup.add(parts.measurers.add(check));
    pinned.set(section, cleanup.run);
    refit();
    const draw = driveAnimation(parts, slide, zone, cleanup);
    draw(zone.progress);
    cleanup.add(zone.subscribe(({ progress }) => draw(progress), cleanup.run));
  });

  return {
    get progress() {
      return zone.progress;
    },
    zone,
    remove,
  };
}
