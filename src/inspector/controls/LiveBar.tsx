/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { mainAxis } from '../../internals';
import { CauseText } from '../chartTab/Causes';
import type { Chart } from '../chartTab/Chart';
import { useOverlay } from '../panel/hooks';
import { IconButton } from '../panel/widgets';
import { playFlick } from './playFlick';

/** `showsCause` is for when the Chart tab is not there to say why a button's move was interrupted. */
export function LiveBar({ chart, showsCause }: { chart: Chart; showsCause: boolean }): VNode {
  const { redraw } = useOverlay();
  const { scroller, recordings } = chart;

  function goToFarEdge(): void {
    const { range, progress, options } = scroller;
    chart.goTo(range[mainAxis(options)][progress > 0.5 ? 0 : 1]);
  }

  function toggleDisabled(): void {
    if (scroller.state === 'disabled') scroller.enable();
    else scroller.disable({ lock: chart.lock });
    redraw.now();
  }

  function dismissCause(): void {
    chart.interruption = undefined;
    redraw.now();
  }

  return (
    <>
      <div id="live-bar" class="bar inline" hidden={!!recordings.player}>
        <button id="flick" class="primary" onClick={() => playFlick(scroller, chart.signal)}>
          Play a flick
        </button>
        <button id="go-to-edge" onClick={goToFarEdge}>
          {scroller.progress > 0.5 ? 'Go to start' : 'Go to end'}
        </button>
        <button id="disable" onClick={toggleDisabled}>
          {scroller.state === 'disabled' ? 'Enable' : 'Disable'}
        </button>
        <button id="reopen" hidden={!recordings.last()} onClick={() => recordings.open(recordings.last()!)}>
          Last recording
        </button>
      </div>
      {showsCause && chart.interruption && !recordings.player && (
        <div id="interruption" class="notice inline fresh">
          <p role="status">
            <CauseText {...chart.interruption} />
          </p>
          <IconButton icon="cross" label="Dismiss" onClick={dismissCause} />
        </div>
      )}
    </>
  );
}
