/** @jsxImportSource preact */
import type { TargetedEvent, VNode } from 'preact';
import type { ScrollMode } from '../../index';
import { PACES, type Chart } from '../chartTab/Chart';
import { useOverlay, useRenderOn } from '../panel/hooks';
import { Checkbox } from '../panel/widgets';

const SLIDERS = [
  { name: 'lerp', min: 0.01, max: 1, step: 0.01, unit: '' },
  { name: 'samples', min: 4, max: 64, step: 1, unit: '' },
  { name: 'deltaThreshold', min: 0, max: 0.2, step: 0.005, unit: '' },
  { name: 'minDelta', min: 0, max: 10, step: 0.1, unit: ' px' },
  { name: 'resetTime', min: 50, max: 600, step: 10, unit: ' ms' },
  { name: 'dragThreshold', min: 0, max: 40, step: 1, unit: ' px' },
] as const;

const MODE_HINTS: Record<ScrollMode, string> = {
  native: 'The browser scrolls, and the chart watches.',
  smooth: 'The chart glides the real page.',
  virtual: 'The position is only a number: no page moves.',
};

/** The controls for the scroller's options. They show what the chart holds, so they follow a replay too. */
export function Controls({ chart }: { chart: Chart }): VNode {
  // Also while they are hidden: a control acts on the value that it has, as soon as its tab opens.
  useRenderOn(useOverlay().redraw.onFrame);
  const { scroller, initialOptions: initial } = chart;
  const { context, isLive } = chart.view();
  // Only `lerp` can be unset, and then it follows the mode.
  const options = {
    ...context.options,
    lerp: context.options.lerp ?? (context.options.mode === 'native' ? 1 : 0.1),
  };

  function setMode(mode: ScrollMode): void {
    // With no page to set its limits, a virtual scroller keeps those that it had.
    scroller.configure({ mode, range: initial.range ?? (mode === 'virtual' ? scroller.range : null) });
  }

  function setPace({ currentTarget }: TargetedEvent<HTMLSelectElement>): void {
    chart.pace = currentTarget.value;
  }

  function setLock(lock: boolean): void {
    chart.lock = lock;
    if (scroller.state === 'disabled') scroller.disable({ lock });
  }

  function goToDestination(event: TargetedEvent<HTMLFormElement>): void {
    event.preventDefault();
    chart.goTo(event.currentTarget.querySelector('input')!.valueAsNumber);
  }

  return (
    <fieldset disabled={!isLive}>
      <div class="row">
        <code>mode</code>
        <div class="inline" role="radiogroup" aria-label="mode" aria-describedby="mode-hint">
          {(Object.keys(MODE_HINTS) as ScrollMode[]).map((mode) => (
            <label class="inline">
              <input
                type="radio"
                name="mode"
                checked={mode === options.mode}
                // A virtual scene has no page for the other modes to scroll.
                disabled={initial.mode === 'virtual' && mode !== 'virtual'}
                onChange={() => setMode(mode)}
              />
              {mode}
            </label>
          ))}
        </div>
        <p id="mode-hint">{MODE_HINTS[options.mode]}</p>
      </div>
      {SLIDERS.map(({ name, unit, ...limits }) => (
        <label class="row">
          <code>{name}</code>
          <input
            type="range"
            aria-label={name}
            {...limits}
            value={`${options[name]}`}
            onInput={(event) => scroller.configure({ [name]: event.currentTarget.valueAsNumber })}
          />
          <code>{`${options[name]}${unit}`}</code>
        </label>
      ))}
      <label class="row">
        <code>ignoreMomentum</code>
        <input
          id="ignore-momentum"
          type="checkbox"
          checked={options.ignoreMomentum}
          onChange={(event) => scroller.configure({ ignoreMomentum: event.currentTarget.checked })}
        />
      </label>
      <form class="row" onSubmit={goToDestination}>
        <code>goTo</code>
        <div class="inline">
          <input
            id="destination"
            type="number"
            step="any"
            defaultValue="1200"
            required
            aria-label="Destination"
          />
          <select id="pace" aria-label="Pace" onChange={setPace}>
            {Object.keys(PACES).map((pace) => (
              <option>{pace}</option>
            ))}
          </select>
          <button>Go</button>
        </div>
      </form>
      <div class="row">
        <code>disable</code>
        <Checkbox id="lock" label="Lock the page too" checked={chart.lock} onChange={setLock} />
      </div>
      <button id="reset" onClick={() => scroller.configure(initial)}>
        Reset options
      </button>
    </fieldset>
  );
}
