import { useActorRef } from '@xstate/react';
import { useInsertionEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { scrollMachine, type CreateScrollerOptions, type Scroller } from '../index';
import { useBinding, type Binding } from './binding';
import { checkArgument, isFunction, isObject } from './checkArgument';
import { useCommitEffect, useLatest } from './effects';
import { useLink, type UseConnectOptions } from './useConnect';
import { LinkContext } from './useScroller';

type Inspect = NonNullable<CreateScrollerOptions['inspect']>;
type InspectionListener = Extract<Inspect, (event: never) => void>;

export interface ScrollProviderProps extends UseConnectOptions {
  /** XState's own option, for an inspector. */
  inspect?: Inspect;
  children?: ReactNode;
}

/** The actor's `input` goes to inspectors, so it holds no elements or functions. */
const ADAPTER_OPTIONS = ['target', 'middlewares', 'autoUpdate'];

/** As the first child, this connects and applies changed props before any other child's effect runs. */
function ConnectFirst({ binding }: { binding: Binding }): null {
  useBinding(binding);
  return null;
}

/** Only a real unmount cleans up an insertion effect: StrictMode, Suspense and Activity do not. */
function useDestroyOnUnmount(scroller: Scroller): void {
  const mounted = useRef<Scroller | null>(null);
  useInsertionEffect(() => {
    mounted.current = scroller;
    return () => {
      mounted.current = null;
      // Later, because listeners may set state, which React forbids here.
      queueMicrotask(() => mounted.current === scroller || scroller.destroy());
    };
  }, [scroller]);
}

/** Runs a scroller on the window or an element, for the hooks below it. It renders no DOM of its own. */
export function ScrollProvider({ children, inspect, ...options }: ScrollProviderProps): ReactElement {
  checkArgument(
    'inspect',
    inspect,
    !inspect || isFunction(inspect) || isObject(inspect),
    'a function or an observer',
  );
  const latestInspect = useLatest(inspect);
  const [initial] = useState(() => {
    const forward: InspectionListener = (event) => {
      const inspector = latestInspect.current;
      if (typeof inspector === 'function') inspector(event);
      else inspector?.next?.(event);
    };
    const input = Object.fromEntries(
      Object.entries(options).filter(([name]) => !ADAPTER_OPTIONS.includes(name)),
    );
    return { forward, input, inspect: inspect && forward };
  });
  const actor = useActorRef(scrollMachine, { input: initial.input, inspect: initial.inspect });

  // Inspection costs time in each frame, so nothing listens until there is an inspector.
  const isInspectedLate = !!inspect && !initial.inspect;
  useCommitEffect(
    () => (isInspectedLate ? actor.system.inspect(initial.forward).unsubscribe : undefined),
    [actor, initial, isInspectedLate],
  );

  const link = useLink(actor, options);
  useDestroyOnUnmount(link.scroller);
  return (
    <LinkContext.Provider value={link}>
      <ConnectFirst binding={link.binding} />
      {children}
    </LinkContext.Provider>
  );
}
