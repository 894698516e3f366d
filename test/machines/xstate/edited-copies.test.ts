// Users get any XState 5. Each test changes something private to it, and we must give the same results.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

async function loadWith(pattern?: RegExp, replacement?: string) {
  let isEdited = false;
  const edit = {
    name: 'edit-xstate',
    setup: (builder) =>
      builder.onLoad({ filter: /node_modules.xstate./ }, ({ path }) => {
        const code = readFileSync(path, 'utf8');
        const contents = pattern ? code.replace(pattern, replacement) : code;
        isEdited ||= contents !== code;
        return { contents };
      }),
  };
  const { outputFiles } = await build({
    stdin: {
      contents:
        "export { scrollerFor, scrollMachine } from './src'; export { and, createActor } from 'xstate';",
      resolveDir: ROOT,
    },
    bundle: true,
    write: false,
    globalName: 'lib',
    plugins: [edit],
  });
  expect(isEdited, 'XState still has what this edits').toBe(!!pattern);
  return new Function(`${outputFiles[0].text}; return lib;`)();
}

/** Scrolls through zones, removes one, saves and restores. Returns all that an app would see. */
async function use({ and, createActor, scrollerFor, scrollMachine }) {
  const machine = scrollMachine.provide({ guards: { isMomentum: and([({ event }) => event.delta.y < 50]) } });
  const actor = createActor(machine, { input: { mode: 'virtual', range: [0, 5000] } }).start();
  const scroller = scrollerFor(actor);
  const log = [];
  scroller.on('state', ({ state }) => log.push(state));
  const zones = [0, 100, 200].map((from) =>
    scroller.zone({ from, to: from + 100, onProgress: (progress) => log.push([from, progress]) }),
  );
  await null;
  for (const [step, y] of [100, 100, 20, 10].entries()) {
    actor.send({ type: 'input', source: 'wheel', time: step * 20, delta: { x: 0, y } });
    actor.send({ type: 'tick', time: step * 20 + 10 });
  }
  actor.send({ type: 'tick', time: 9000 });
  const child = actor.getSnapshot().children[zones[1].id];
  zones[1].remove();
  await null;
  const restored = createActor(machine, { snapshot: actor.getPersistedSnapshot() }).start();
  const { status, children } = actor.getSnapshot();
  const { position } = restored.getSnapshot().context;
  return { log, status, children: Object.keys(children), removed: child.getSnapshot().status, position };
}

let expected;
beforeAll(async () => {
  expected = await use(await loadWith());
  expect(expected).toMatchObject({ status: 'active', children: ['zone-1', 'zone-3'], removed: 'stopped' });
  expect(expected.log).toContain('inertial');
});

test.each([
  [
    "the machine's methods are not bound",
    /this\.(transition|getInitialSnapshot|restoreSnapshot|start) = .*bind\(this\);/g,
    '',
  ],
  ["an action's resolve has another name", /(?<=(?<!Promise)\.|')resolve\b/g, 'settle'],
  ["a guard's check has another name", /(?<=\.|')check\b/g, 'evaluate'],
  ['inspection events are sent by another name', /_sendInspectionEvent/g, '_notify'],
  ["a state's eventless transitions have another name", /(?<!config)\.always\b/g, '.eventless'],
  ["a state's transitions have another name", /\.transitions\b/g, '.edges'],
])('all is the same if %s', async (_, pattern, replacement) => {
  expect(await use(await loadWith(pattern, replacement))).toEqual(expected);
});
