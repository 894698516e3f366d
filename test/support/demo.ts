import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Serves the demo to a test file, as `npm start` does in a fresh clone. Returns what gives its address. */
export function useDemo(): () => string {
  let server: ViteDevServer;
  let cacheDir: string;

  beforeAll(async () => {
    cacheDir = mkdtempSync(join(tmpdir(), 'inspector-'));
    server = await createServer({
      root: fileURLToPath(new URL('../../inspector-demo', import.meta.url)),
      cacheDir,
      logLevel: 'warn',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    await server.listen();
  });
  afterAll(async () => {
    await server?.close();
    rmSync(cacheDir, { recursive: true, force: true });
  });
  return () => server.resolvedUrls.local[0];
}
