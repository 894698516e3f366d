import { useChromium } from './chromium';
import { useFirefox } from './firefox';
import { useWebKit } from './webkit';

const ENGINES = { chromium: useChromium, firefox: useFirefox, webkit: useWebKit };

/** Each project in vitest.config.ts names its own. */
export const engine = (process.env.ENGINE ?? 'chromium') as keyof typeof ENGINES;

/** Gives a test file the project's engine. Firefox's page model is the part that all three have. */
export const useEngine = ENGINES[engine] as typeof useFirefox;
