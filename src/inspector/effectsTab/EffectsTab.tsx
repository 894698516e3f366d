/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Vector } from '../../index';
import { IN_VIRTUAL_MODE } from '../effects/collectEffects';
import { isPlaying } from '../effects/statusOf';
import type { Effect } from '../effects/types';
import { count, labelOfElement } from '../format';
import { Markers } from '../markers/Markers';
import { isInView } from '../markers/marksOf';
import { useOverlay } from '../panel/hooks';
import { Checkbox } from '../panel/widgets';
import { arrangeRows, sortEffects, type Row } from './arrangeRows';
import { effectsAround, pickElement, toPicked, type Picked } from './pickElement';
import { RowList } from './RowList';

const ROWS_AT_A_TIME = 100;

/** The list of effects, and their markers on the page. The markers stay while the tab is closed. */
export function EffectsTab({
  isOpen,
  marksAllAtFirst,
}: {
  isOpen: boolean;
  marksAllAtFirst: boolean;
}): VNode {
  const { layer, redraw, live } = useOverlay();
  const [marksAll, setMarksAll] = useState(marksAllAtFirst);
  const [onlyInView, setOnlyInView] = useState(false);
  const [maxRows, setMaxRows] = useState(ROWS_AT_A_TIME);
  const [openGroups, setOpenGroups] = useState<readonly string[]>([]);
  const [selectedKey, select] = useState<string>();
  const [pointedKey, setPointedKey] = useState<string>();
  const [picked, setPicked] = useState<Picked>();
  const [isPicking, setPicking] = useState(false);
  const [pointedAt, setPointedAt] = useState<Element>();
  const pickButton = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    if (!isPicking || !isOpen) return setPicking(false);
    const picking = new AbortController();
    function end(): void {
      setPicking(false);
      pickButton.current!.focus({ preventScroll: true });
    }
    function onPick(path: Element[], point?: Vector): void {
      const next = toPicked(live.effects, path, point);
      const [only, other] = effectsAround(next, live.effects);
      setPicked(next);
      select(other ? undefined : only?.key);
      end();
    }
    pickElement(layer, { onPoint: setPointedAt, onPick, onCancel: end }, picking.signal);
    return () => {
      picking.abort();
      setPointedAt(undefined);
    };
  }, [isPicking, isOpen, layer, live]);

  useLayoutEffect(() => {
    if (isOpen && live.effects.some(isPlaying)) redraw.soon();
  });

  function shownEffects(): Effect[] {
    if (picked) return effectsAround(picked, live.effects);
    const isKept = (effect: Effect): boolean =>
      live.problems.has(effect.key) || effect.key === selectedKey || isInView(live, effect);
    return sortEffects(onlyInView ? live.effects.filter(isKept) : live.effects, live);
  }

  function summaryOf({ length }: readonly Effect[]): string {
    if (isPicking) return 'Click an element, or focus one and press Enter. Escape cancels.';
    if (picked) return `${count(length, 'effect')} on or around ${labelOfElement(picked.path[0]!)}`;
    if (!live.effects.length) return 'There are no effects or zones.';
    return `${length < live.effects.length ? `${length} of ` : ''}${count(live.effects.length, 'effect')}`;
  }

  function activate({ key, effects, isOpen: isGroupOpen }: Row): void {
    if (isGroupOpen !== undefined)
      return setOpenGroups((keys) => (isGroupOpen ? keys.filter((other) => other !== key) : [...keys, key]));
    select(key === selectedKey ? undefined : key);
    if (key !== selectedKey) live.goInto(effects[0]!, 0);
  }

  function showAll(): void {
    setPicked(undefined);
    pickButton.current!.focus();
  }

  const effects = isOpen ? shownEffects() : [];
  const rows = arrangeRows(effects, live.problems, new Set(openGroups));
  const rowWith = (key?: string): Row | undefined => rows.find((row) => row.key === key);
  const highlighted = (rowWith(pointedKey) ?? rowWith(selectedKey))?.effects ?? [];

  return (
    <section id="effects" class="stack" role="tabpanel" aria-labelledby="effects-tab" hidden={!isOpen}>
      <div id="effect-tools" class="inline">
        <button id="pick" ref={pickButton} aria-pressed={isPicking} onClick={() => setPicking(!isPicking)}>
          Pick
        </button>
        <Checkbox id="mark-all" label="Markers" checked={marksAll} onChange={setMarksAll} />
        <Checkbox id="only-in-view" label="In view" checked={onlyInView} onChange={setOnlyInView} />
        <p id="effect-summary">{summaryOf(effects)}</p>
        <button id="show-all" hidden={!picked || isPicking} onClick={showAll}>
          Show all
        </button>
      </div>
      <div id="effect-rows" class="scrolls">
        {effects.some(({ offBecause }) => offBecause === IN_VIRTUAL_MODE) && (
          <p id="effect-note" class="notice hint">
            Pins do not run in virtual mode, because no real page scrolls. Nor does what follows their zones.
          </p>
        )}
        <RowList
          rows={rows.slice(0, maxRows)}
          selectedKey={selectedKey}
          onActivate={activate}
          onPoint={setPointedKey}
        />
        <button
          id="more-rows"
          hidden={rows.length <= maxRows}
          onClick={() => setMaxRows(maxRows + ROWS_AT_A_TIME)}
        >
          Show more ({rows.length - maxRows} left)
        </button>
      </div>
      <Markers marksAll={marksAll} highlighted={highlighted} pointedAt={pointedAt} />
    </section>
  );
}
