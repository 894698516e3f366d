/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from 'preact';
import type { Chart } from '../chartTab/Chart';
import { DOCKS } from '../overlay/createPlacement';
import { RecordButtons } from '../recording/RecordButtons';
import { useOverlay, useRenderOn } from './hooks';
import { IconButton, inState } from './widgets';

function ChartStatus({ chart }: { chart: Chart }): VNode {
  useRenderOn(useOverlay().redraw.onFrame);
  const { steps, isLive } = chart.view();
  const { state } = steps.at(-1)!;
  return (
    <>
      <span id="source">{isLive ? 'Live' : 'Replay'}</span>{' '}
      <code id="state" {...inState(state)}>
        {state}
      </code>
    </>
  );
}

export function Header({ chart, children }: { chart?: Chart; children: ComponentChildren }): VNode {
  const { dock, folded, change, giveFocusBack } = useOverlay().placement;
  const nextDock = DOCKS[(DOCKS.indexOf(dock) + 1) % DOCKS.length]!;

  function toggleFold({ detail: clickCount }: MouseEvent): void {
    change({ folded: !folded });
    // Keys scroll what has the focus. Someone who folds by key needs it here, to unfold again.
    if (!folded && clickCount) giveFocusBack();
  }

  return (
    <header class="inline">
      <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
        <path style={{ stroke: 'var(--ssi-user-scrolling)' }} d="M2.5 21v-6M7.25 21V3" />
        <path style={{ stroke: 'var(--ssi-inertial)' }} d="M12 21V8M16.75 21v-7M21.5 21v-3" />
      </svg>
      <p class="status clipped">{chart ? <ChartStatus chart={chart} /> : 'Scroll inspector'}</p>
      {folded && children}
      {chart && <RecordButtons recordings={chart.recordings} />}
      <IconButton
        id="dock"
        icon={`dock-${nextDock}`}
        label={`Dock ${nextDock === 'bottom' ? 'at the' : 'on the'} ${nextDock}`}
        onClick={() => change({ dock: nextDock })}
      />
      <IconButton
        id="fold"
        icon={folded ? 'up' : 'down'}
        label={folded ? 'Unfold' : 'Fold'}
        aria-expanded={!folded}
        onClick={toggleFold}
      />
    </header>
  );
}
