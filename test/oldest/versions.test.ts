import { createRequire } from 'node:module';
import { useActorRef } from '@xstate/react';
import { createElement, version } from 'react';
import { renderToString, version as domVersion } from 'react-dom/server';
import { scrollMachine } from 'scroll-statechart';
import { expect, test } from 'vitest';
import { dependencies, peerDependencies } from '../../package.json';
import { devDependencies as pinned } from './package.json';

// Node finds the copies in this folder, whatever vitest is told.
const require = createRequire(import.meta.url);

test('the pinned versions are the oldest that the package accepts', () => {
  expect(dependencies.xstate).toBe(`^${pinned.xstate}`);
  expect(peerDependencies['@xstate/react'].split(' ')[0]).toBe(`^${pinned['@xstate/react']}`);
  expect(parseInt(peerDependencies.react.slice(1))).toBe(parseInt(pinned.react));
});

test('they are the ones that the source and @xstate/react run on', () => {
  for (const name of Object.keys(pinned))
    expect(require(`./node_modules/${name}/package.json`).version).toBe(pinned[name]);
  expect([version, domVersion]).toEqual([pinned.react, pinned['react-dom']]);

  const { Actor, StateMachine } = require('xstate');
  expect(scrollMachine).toBeInstanceOf(StateMachine);
  expect(useActorRef).toBe(require('@xstate/react').useActorRef);
  const Probe = () => `${useActorRef(scrollMachine) instanceof Actor}`;
  expect(renderToString(createElement(Probe))).toBe('true');
});
