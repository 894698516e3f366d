import { expect, test } from 'vitest';
import { useEngine } from '../support/engine';

const open = useEngine();
const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 3) }, (_, index) => FIRST_SEED + index);

/** Runs in the page. Returns what went wrong, and how many changes were made. */
async function shake(seed) {
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (min, max) => min + random() * (max - min);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const frame = () => new Promise(requestAnimationFrame);
  const main = document.querySelector('main');
  const zones = new Map();
  const faults = [];
  let changes = 0;
  let goal;

  function createBlock() {
    const block = document.createElement('section');
    block.style.height = `${between(60, 500)}px`;
    block.innerHTML = '<h2>Title</h2><p>Text</p>';
    zones.set(block, scroller.zone({ element: block }));
    return block;
  }
  for (let count = 0; count < 50; count++) main.append(createBlock());

  const PLACES = [
    ({ bottom }) => bottom < 0,
    ({ top, bottom }) => bottom > 0 && top < 600,
    ({ top }) => top > 600,
  ];
  const resize = (block, factor) => (block.style.height = `${parseFloat(block.style.height) * factor}px`);
  const CHANGES = [
    (block) => resize(block, between(1.1, 1.8)),
    (block) => resize(block, between(0.6, 0.9)),
    (block) => block.before(createBlock()),
    (block) => (zones.get(block).remove(), zones.delete(block), block.remove()),
    (block) => pick([...main.children]).after(block),
    (block) => (block.hidden = true),
    () => main.querySelector('[hidden]')?.removeAttribute('hidden'),
  ];
  function change() {
    const isThere = pick(PLACES);
    const blocks = [...main.children].filter(
      (block) => block !== goal && isThere(block.getBoundingClientRect()),
    );
    if (!blocks.length) return;
    pick(CHANGES)(pick(blocks));
    changes++;
  }

  /** Changes the page in the next frames, in and between them, often several times at once. */
  async function shakeWhileMoving() {
    for (let count = 0; count < 12; count++) {
      await frame();
      if (random() < 0.5) await new Promise((resolve) => setTimeout(resolve));
      if (scroller.actor.getSnapshot().context.glide) while (random() < 0.6) change();
    }
  }

  async function checkZones(label) {
    while (scroller.state !== 'idle') await frame();
    for (let count = 0; count < 3; count++) await frame();
    if (Math.abs(scroller.position.y - scrollY) > 1.5)
      faults.push(`${label}: at ${scroller.position.y}, not ${scrollY}`);
    for (const [block, zone] of zones) {
      if (block.hidden) continue;
      const { top, height } = block.getBoundingClientRect();
      const progress = Math.min(1, Math.max(0, (600 - top) / (600 + height)));
      if (Math.abs(zone.progress - progress) > 0.005)
        faults.push(`${label}: a zone is at ${zone.progress}, not ${progress}`);
    }
  }

  for (let round = 0; round < 3; round++) {
    goal = pick([...main.children].filter((block) => !block.hidden));
    const move = scroller.goTo(goal, random() < 0.5 ? { lerp: 0.25 } : { duration: 350 });
    await shakeWhileMoving();
    const result = await move;
    await checkZones(`goTo ${round}`);
    const { top } = goal.getBoundingClientRect();
    if (result !== 'arrived' || Math.abs(top) > 1.5) faults.push(`goTo ${round}: ${result}, ${top} px off`);

    let wasScrolled = false;
    const { unsubscribe } = scroller.actor.system.inspect(
      ({ event }) => (wasScrolled ||= event?.type === 'scroll'),
    );
    const deltaY = between(-2000, 2000);
    main.dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }));
    await shakeWhileMoving();
    await checkZones(`glide ${round}`);
    unsubscribe();
    if (wasScrolled) faults.push(`glide ${round}: a change was taken for a scroll`);
  }
  return { faults, changes };
}

test.each(SEEDS)(
  'moves arrive and zones are right while the layout changes at random (seed %i)',
  async (seed) => {
    const user = await open({
      options: { mode: 'smooth', lerp: 0.3 },
      body: '<main></main>',
      css: 'main { padding-bottom: 600px } section { overflow: clip } h2, p { margin: 0 }',
    });
    const { faults, changes } = await user.run(shake, seed);
    expect(faults).toEqual([]);
    expect(changes).toBeGreaterThan(5);
  },
);
