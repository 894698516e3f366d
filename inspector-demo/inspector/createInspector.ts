import type { Scroller } from 'scroll-statechart';
import plotStyles from 'uplot/dist/uPlot.min.css?inline';
import { bindCommands } from './controls/bindCommands';
import { createOptions } from './controls/createOptions';
import { createDiagram } from './diagram/createDiagram';
import { find, setAttribute, setText } from './dom';
import markup from './inspector.html?raw';
import { bindTabs } from './panels/bindTabs';
import { createContextList } from './panels/createContextList';
import { createLog } from './panels/createLog';
import { createMarkers } from './panels/createMarkers';
import { createZoneList } from './panels/createZoneList';
import { bindRecording } from './recording/bindRecording';
import styles from './styles/index.css?inline';
import { createTimeline } from './timeline/createTimeline';
import type { View } from './trace/types';
import { watchLive, type Live } from './trace/watchLive';

export interface Inspector {
  /** Follows the scroller that `start` makes, in place of the one before. */
  watch(start: (inspect: Live['inspect']) => Scroller | Promise<Scroller>): Promise<Scroller>;
}

/** Text cannot be read faster than this, and laying it out is the dearest part of a frame. */
const TEXT_PAUSE = 100;

export function createInspector(host: HTMLElement): Inspector {
  // A scroller measures its page again when that changes. It does not see into a shadow root,
  // so the inspector causes no events of its own in the chart that it shows.
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = `<style>${plotStyles}${styles}</style>${markup}`;
  const part = (id: string): HTMLElement => find(root, `#${id}`);
  let scroller: Scroller;
  let live: Live | undefined;
  let replayed: View | undefined;
  let frame = 0;
  let textDrawnAt = -Infinity;

  const options = createOptions(part('options'));
  const markers = createMarkers(part('ruler'));
  const everyFrame = [createDiagram(part('diagram')), createTimeline(part('timeline'))];
  const renderCommands = bindCommands(root, () => scroller);
  const tabs: Record<string, (view: View) => void> = {
    log: createLog(part('log')),
    zones: createZoneList(part('zones')),
    context: createContextList(part('context')),
    options: options.render,
  };
  const openTab = bindTabs(root, requestDraw);
  const attachRecorder = bindRecording(root, (view) => {
    replayed = view;
    requestDraw();
  });

  function draw(time: number): void {
    frame = 0;
    const view = replayed ?? live?.view();
    if (!view) return;
    const { state } = view.steps.at(-1)!;
    for (const render of everyFrame) render(view);
    setText(part('state'), state);
    setAttribute(part('state'), 'data-state', state);
    renderCommands(view);
    setAttribute(
      part('ruler'),
      'hidden',
      view.isLive && find<HTMLInputElement>(root, '#markers').checked ? null : '',
    );
    if (view.isLive) markers.render(view);

    if (view.isLive && time - textDrawnAt < TEXT_PAUSE) return requestDraw();
    textDrawnAt = time;
    tabs[openTab()]!(view);
  }

  function requestDraw(): void {
    frame ||= requestAnimationFrame(draw);
  }

  for (const id of ['ticks', 'markers']) part(id).addEventListener('change', requestDraw);
  part('fold').addEventListener('click', () => {
    part('fold').ariaExpanded = `${!part('panel').classList.toggle('folded')}`;
  });

  return {
    async watch(start) {
      live = watchLive((context) => {
        markers.follow(context);
        if (!replayed) requestDraw();
      });
      scroller = await start(live.inspect);
      options.attach(scroller);
      attachRecorder(scroller);
      part('panel').inert = false;
      return scroller;
    },
  };
}
