import type { Snap } from '../../../machines/motion/snapSettings';
import type { Undo } from '../../common/cleanup';
import type { Geometry } from '../../page/geometry';
import type { Layout } from '../../scroller/measurers';
import type { Parts } from '../../scroller/parts';
import type { Places } from './snapLocator';

/** One call of `snap`. */
export interface Member {
  within?: object;
  media?: string;
  /** Measures it for the chart. */
  describe(): Snap;
  /** Its places, if they have changed. */
  measure(geometry: Geometry): Places | undefined;
  remove(): void;
}

/** A scroller's snaps. The chart knows no elements, so this tells it which of them are different decks. */
export interface Roster {
  /** Removes those that `member` replaces. */
  enrol(member: Member): Undo;
  /** Gives it to the chart, until the result is called. */
  switchOn(member: Member): Undo;
}

const compete = (a: Member, b: Member): boolean => !a.within || !b.within || a.within === b.within;

function createRoster({ chart, measurers }: Parts): Roster {
  const members = new Set<Member>();
  const ids = new WeakMap<Member, number>();
  let lastId = 0;
  let running: Member[] = [];
  const inChart = new Set<Member>();

  /** Two that compete can both be on if their `media` differ. The chart then gets the later one. */
  const isWanted = (member: Member): boolean =>
    running.filter((other) => compete(member, other)).at(-1) === member;

  function tellChart(): void {
    for (const member of inChart) {
      if (isWanted(member)) continue;
      inChart.delete(member);
      chart.send({ type: 'snap', snap: null, id: ids.get(member) });
    }
    for (const member of running) {
      if (inChart.has(member) || !isWanted(member)) continue;
      const snap = member.describe();
      inChart.add(member);
      chart.send({ type: 'snap', snap, id: ids.get(member) });
    }
  }

  measurers.add((geometry) => {
    const layout: Layout = {};
    for (const member of running) {
      const places = member.measure(geometry);
      if (!places || !inChart.has(member)) continue;
      const id = ids.get(member);
      if (id === undefined) Object.assign(layout, places);
      else layout.snaps = [...(layout.snaps ?? []), { id, ...places }];
    }
    return layout;
  });
  // A saved chart has the decks of the scroller that it had then.
  if (chart.context().snaps) chart.send({ type: 'snap', snap: null });

  return {
    enrol(member) {
      for (const other of members) if (compete(member, other) && member.media === other.media) other.remove();
      lastId++;
      if (member.within) ids.set(member, lastId);
      members.add(member);
      return () => members.delete(member);
    },
    switchOn(member) {
      running = [...running, member];
      tellChart();
      return () => {
        running = running.filter((other) => other !== member);
        tellChart();
      };
    },
  };
}

const rosters = /* @__PURE__ */ new WeakMap<Parts, Roster>();

export function rosterOf(parts: Parts): Roster {
  const roster = rosters.get(parts) ?? createRoster(parts);
  rosters.set(parts, roster);
  return roster;
}
