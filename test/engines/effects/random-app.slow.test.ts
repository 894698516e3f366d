import { expect, test } from 'vitest';
import { hasAnchoring, useEngine } from '../../support/engine';
import { APP_CSS, startApp } from './random-app';

const open = useEngine();

const FIRST_SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 6);
const SEEDS = Array.from({ length: RUNS }, (_, index) => FIRST_SEED + index);

test.each(SEEDS)(
  'an app that does what it likes hides nothing and throws no reader: seed %i',
  async (seed) => {
    const settings = {
      css: APP_CSS,
      mode: [null, 'native', 'smooth'][seed % 3],
      hasAnchoring: await hasAnchoring(open),
    };
    const user = await open({
      options: null,
      css: APP_CSS,
      script: `(${startApp})(${JSON.stringify(settings)})`,
    });
    await user.until('window.app');
    const fault = await user.run(`app.play(${seed})`);
    expect(fault, fault).toBeFalsy();

    await user.run('app.saveForReload(), (window.app = null), setTimeout(() => location.reload())');
    await expect.poll(() => user.run('!!window.app'), { interval: 20 }).toBe(true);
    const faultAfterReload = await user.run('app.faultAtRest()');
    expect(faultAfterReload, `after a reload: ${faultAfterReload}`).toBeFalsy();
    expect((await user.run('app.end()')) ?? '').toBe('');
  },
);
