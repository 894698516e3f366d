import type { GoToOptions, Scroller, Settings } from '../../index';
import { watchMissedInput } from '../causes/watchMissedInput';
import type { Cause } from '../causes/words';
import type { Overlay } from '../panel/hooks';
import { createRecordings, type Recordings } from '../recording/createRecordings';
import type { Trace } from '../trace/createTrace';
import type { View } from '../trace/types';
import { watchLive } from '../trace/watchLive';

export const PACES: Record<string, GoToOptions> = {
  eased: { duration: 1400, easing: (time) => (1 - Math.cos(Math.PI * time)) / 2 },
  lerp: {},
  instant: { animated: false },
};

/** All that the panel shows of a scroller's chart, and does to it, until `signal` aborts. */
export class Chart {
  readonly recordings: Recordings;
  /** The scroller's options when the inspector came. */
  readonly initialOptions: Settings;
  pace = 'eased';
  /** Whether disabling also locks the page. */
  lock = false;
  /** Why the panel's latest goTo did not arrive. */
  interruption?: Cause;
  #trace: Trace;
  #latestMove?: Promise<unknown>;

  constructor(
    readonly scroller: Scroller,
    private readonly overlay: Overlay,
    readonly signal: AbortSignal,
  ) {
    this.initialOptions = scroller.options;
    this.#trace = watchLive(scroller.actor, signal, overlay.redraw.soon);
    this.recordings = createRecordings(scroller, overlay.redraw, signal);
    watchMissedInput(scroller, this.#trace, overlay.layer, signal);
  }

  /** The recording that is open, or else the live chart. The badge has no room to say that it shows a replay. */
  view(): View {
    const { player } = this.recordings;
    if (player && !this.overlay.placement.folded) return player.view;
    return { steps: this.#trace.steps, context: this.scroller.actor.getSnapshot().context, isLive: true };
  }

  async goTo(position: number): Promise<void> {
    this.interruption = undefined;
    const move = this.scroller.goTo(position, PACES[this.pace]);
    this.#latestMove = move;
    if ((await move) === 'arrived' || move !== this.#latestMove) return;
    this.interruption = this.#trace.steps.at(-1)!.causes.find(({ isInterruption }) => isInterruption);
  }
}
