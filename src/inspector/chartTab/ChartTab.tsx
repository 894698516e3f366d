/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Controls } from '../controls/Controls';
import { Diagram } from '../diagram/Diagram';
import { TabList } from '../panel/TabList';
import { Timeline } from '../timeline/Timeline';
import { CauseList, LatestCause } from './Causes';
import type { Chart } from './Chart';
import { ContextList } from './ContextList';
import { Log } from './Log';
import { Ruler } from './Ruler';
import { ZoneList } from './ZoneList';

const TABS = { log: 'Transitions', why: 'Why', zones: 'Zones', context: 'Context', options: 'Controls' };

export function ChartTab({ chart, isOpen }: { chart: Chart; isOpen: boolean }): VNode {
  const [tab, setTab] = useState('log');
  const [showsTicks, setShowsTicks] = useState(false);
  const [showsRuler, setShowsRuler] = useState(true);
  const view = chart.view();
  const step = view.steps.at(-1)!;
  const pages = {
    log: <Log steps={view.steps} showsTicks={showsTicks} onShowTicks={setShowsTicks} />,
    why: <CauseList step={step} />,
    zones: <ZoneList context={view.context} showsRuler={showsRuler} onShowRuler={setShowsRuler} />,
    context: <ContextList context={view.context} />,
    options: <Controls chart={chart} />,
  };

  return (
    <div id="details" class="stack scrolls" role="tabpanel" aria-labelledby="details-tab" hidden={!isOpen}>
      {isOpen && (
        <>
          <LatestCause step={step} />
          <Diagram chart={chart} />
          <Timeline chart={chart} />
          {showsRuler && view.isLive && view.context.zones.list.length > 0 && <Ruler chart={chart} />}
        </>
      )}
      <div id="tabs" class="stack">
        <TabList label="Details" tabs={TABS} current={tab} onChoose={setTab} />
        {Object.entries(pages).map(([id, page]) => (
          <section
            id={id}
            class="scrolls"
            role="tabpanel"
            aria-labelledby={`${id}-tab`}
            tabIndex={0}
            hidden={id !== tab}
          >
            {/* The controls stay, and so does what was typed into them. */}
            {((isOpen && id === tab) || id === 'options') && page}
          </section>
        ))}
      </div>
    </div>
  );
}
