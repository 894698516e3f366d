/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { effects as calls } from '../../internals';
import { ChartTab } from '../chartTab/ChartTab';
import type { Chart } from '../chartTab/Chart';
import { LiveBar } from '../controls/LiveBar';
import { EffectsTab } from '../effectsTab/EffectsTab';
import { count } from '../format';
import { dropHandlers, RecordingNotice } from '../recording/RecordButtons';
import { ReplayBar } from '../recording/ReplayBar';
import { Header } from './Header';
import { useOverlay, useRenderOn } from './hooks';
import { TabList } from './TabList';

export function Panel({ chart, marksAll }: { chart?: Chart; marksAll: boolean }): VNode {
  const { placement, redraw, live } = useOverlay();
  useRenderOn(redraw.onText);
  // Effects are often made after the inspector, so the tab stays undecided until the user turns to the panel.
  const [chosenTab, chooseTab] = useState<string>();
  const tab = chosenTab ?? (chart && !calls.size ? 'details' : 'effects');
  const openTab = placement.folded ? undefined : tab;
  const player = chart?.recordings.player;
  useLayoutEffect(() => {
    if (player) chooseTab('details');
  }, [player]);

  const { effects, problems, recheck } = live;
  const total = effects.flatMap(({ key }) => problems.get(key) ?? []).length;
  const problemCount = total > 0 && <span class="problem-count">{count(total, 'problem')}</span>;
  const tabs = { effects: <>Effects {problemCount}</>, ...(chart && { details: 'Chart' }) };

  return (
    <aside
      id="panel"
      class="stack"
      aria-label="Scroll inspector"
      tabIndex={-1}
      onFocusIn={() => chooseTab((chosen) => chosen ?? tab)}
      onPointerEnter={recheck}
      {...(chart && dropHandlers(chart.recordings))}
    >
      <div id="top">
        <Header chart={chart}>{problemCount}</Header>
        {chart && <LiveBar chart={chart} showsCause={tab === 'effects'} />}
        {player && <ReplayBar player={player} onClose={chart.recordings.goLive} />}
        {chart && <RecordingNotice recordings={chart.recordings} />}
        <TabList id="views" label="Views" tabs={tabs} current={tab} onChoose={chooseTab} />
      </div>
      <EffectsTab isOpen={openTab === 'effects'} marksAllAtFirst={marksAll} />
      {chart && <ChartTab chart={chart} isOpen={openTab === 'details'} />}
    </aside>
  );
}
