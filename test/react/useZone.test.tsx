// @vitest-environment jsdom
import { Profiler, useState } from 'react';
import { ScrollProvider, useZone } from 'scroll-statechart/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { describeBothModes, Grab, Hook, step, VIRTUAL, zoneActors } from './harness';

describeBothModes('useZone', ({ render, failure, jump, reported }) => {
  // jsdom has no layout: each element is 100 px tall, at its `data-top`. The viewport is 768 px.
  beforeEach(() => {
    vi.spyOn(Element.prototype, 'getBoundingClientRect').mockImplementation(function () {
      return new DOMRect(0, Number(this.dataset.top ?? 0), 100, 100);
    });
    vi.spyOn(Element.prototype, 'getClientRects').mockImplementation(function () {
      return [this.getBoundingClientRect()];
    });
  });

  async function setUp(options, { start = 0, content = () => null } = {}) {
    const got = { log: [], commits: 0 };
    function Item({ options }) {
      got.zone = useZone({
        onEnter: ({ direction }) => got.log.push(`enter ${direction}`),
        onLeave: ({ direction }) => got.log.push(`leave ${direction}`),
        ...options,
      });
      return content(got.zone.ref);
    }
    const tree = (options) => (
      <ScrollProvider {...VIRTUAL} start={start}>
        <Grab into={got} />
        <Profiler id="item" onRender={() => got.commits++}>
          {options && <Item options={options} />}
        </Profiler>
      </ScrollProvider>
    );
    const app = await render(tree(options));
    got.change = (next) => app.rerender(tree(next));
    got.jump = (to) => jump(got.scroller, to);
    return got;
  }

  test('renders on state changes only, and gives progress on demand', async () => {
    const progress = [];
    const got = await setUp({ from: 1000, to: 1500, onProgress: (value) => progress.push(value) });
    expect(got.zone.state).toBe('before');
    got.commits = 0;
    for (const to of [500, 1100, 1200, 1250]) await got.jump(to);
    expect([got.zone.state, got.zone.getProgress(), got.commits]).toEqual(['inside', 0.5, 1]);
    await got.jump(2000);
    expect([got.zone.state, got.commits]).toEqual(['after', 2]);
    expect(got.log).toEqual(['enter 1', 'leave 1']);
    expect(progress).toEqual([0.2, 0.4, 0.5, 1]);
  });

  test.each([
    [1200, 'inside', ['enter 1']],
    [2000, 'after', ['enter 1', 'leave 1']],
  ])('mounted at %i it is %s, and says so once', async (start, state, log) => {
    const got = await setUp({ from: 1000, to: 1500 }, { start });
    expect([got.zone.state, got.log]).toEqual([state, log]);
    expect(zoneActors(got.scroller)).toHaveLength(1);
  });

  test('inline options keep the zone, and the callbacks are the latest', async () => {
    const calls = [];
    const options = (label) => ({
      from: { line: '50%' },
      band: [0, '100%'],
      onEnter: label && (() => calls.push(label)),
    });
    const content = (ref) => <p data-top="2000" ref={(node) => ref(node)} />;
    const got = await setUp(options(), { content });
    const [actors, result] = [zoneActors(got.scroller), got.zone];
    await got.change(options('old'));
    await got.change(options('new'));
    expect(zoneActors(got.scroller)).toEqual(actors);
    expect(got.zone).toBe(result);
    await got.jump(1900);
    expect(calls).toEqual(['new']);
  });

  test('changed edges tell only what differs', async () => {
    const got = await setUp({ from: 1000, to: 1500 }, { start: 1200 });
    await got.change({ from: 1100, to: 1300 });
    expect([got.zone.state, got.zone.getProgress(), got.log]).toEqual(['inside', 0.5, ['enter 1']]);
    await got.change({ from: '50%', to: '60%' });
    expect([got.zone.state, got.log]).toEqual(['before', ['enter 1', 'leave -1']]);
    expect(zoneActors(got.scroller)).toHaveLength(1);
  });

  test('a once zone stays spent, and what it revealed stays revealed', async () => {
    const content = (ref) => <p data-top="2000" ref={ref} />;
    const got = await setUp({ once: true, reflect: true }, { content });
    await got.jump(3000);
    await got.jump(0);
    await got.change({ once: true, reflect: true, band: [0, '50%'] });
    await got.jump(1900);
    expect(got.log).toEqual(['enter 1', 'leave 1']);
    expect(document.querySelector('p').dataset.zone).toBe('after');
  });

  test('a zone removed in its callback stays removed', async () => {
    const onEnter = vi.fn(({ zone }) => zone.remove());
    const got = await setUp({ from: 0, to: 500, onEnter }, { start: 100 });
    await got.change({ from: 200, to: 600, onEnter });
    await got.jump(300);
    expect(onEnter).toHaveBeenCalledOnce();
    expect([got.zone.state, zoneActors(got.scroller)]).toEqual(['inside', []]);
  });

  const object = { current: null };
  test.each([
    ['the returned ref', {}],
    ['a ref object', { element: object }],
    ['a selector', { element: '#late' }],
    ['refs in the edges', { from: { element: object, line: 100 }, to: { element: object, edge: 'end' } }],
    ['a ref as an edge', { from: object, to: 2100 }],
  ])('an element that mounts late, changes and goes, through %s', async (kind, options) => {
    let place;
    function Late({ attach }) {
      const [top, setTop] = useState();
      place = setTop;
      return top && <p key={top} id="late" data-top={top} ref={attach} />;
    }
    const content = (ref) => <Late attach={kind === 'the returned ref' ? ref : object} />;
    const got = await setUp(options, { start: 2050, content });
    expect(zoneActors(got.scroller)).toEqual([]);
    await step(() => place(2000));
    expect([got.zone.state, got.log]).toEqual(['inside', ['enter 1']]);
    await step(() => place(4000));
    expect([got.zone.state, got.log]).toEqual(['before', ['enter 1', 'leave -1']]);
    await step(() => place(undefined));
    expect(zoneActors(got.scroller)).toEqual([]);
  });

  test('unmounting removes the zone and calls nothing', async () => {
    const got = await setUp({ from: 0, to: 500 }, { start: 100 });
    await got.change(undefined);
    await got.jump(900);
    expect([zoneActors(got.scroller), got.log]).toEqual([[], ['enter 1']]);
  });

  test('a callback that throws is reported, and the state goes on', async () => {
    const error = new Error('from onEnter');
    const onEnter = () => {
      throw error;
    };
    const got = await setUp({ from: 100, to: 500, onEnter });
    await got.jump(200);
    expect([got.zone.state, reported.splice(0)]).toEqual(['inside', [error]]);
  });

  test.each([
    [{ from: 10, to: 0 }, 'to must be at least from'],
    [{ from: '10vh', to: 5 }, 'from must be'],
    [{ from: 0, to: 5, onEnter: 'go' }, 'onEnter must be a function'],
    [null, "useZone's options must be an object"],
  ])('refuses %j', async (options, message) => {
    const Item = () => useZone(options) && null;
    expect(await failure(<ScrollProvider children={<Item />} />)).toContain(message);
  });

  test('outside a provider it names itself and the cure', async () => {
    expect(await failure(<Hook use={useZone} />)).toMatch(
      /useZone was called outside a <ScrollProvider>.*last argument/,
    );
  });
});
