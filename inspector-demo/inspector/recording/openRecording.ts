import type { View } from '../trace/types';
import type { Reply, Request } from './replayWorker';

export interface OpenRecording {
  file: File;
  /** The time of each step. Step 0 is the starting state. */
  times: Float64Array;
  /** Asks for the view at a step. While one is on its way, only the latest request is kept. */
  seek(index: number): void;
  close(): void;
}

interface OpenOptions {
  onView(view: View, index: number): void;
  /** From 0 to 1, while a long file is replayed. */
  onProgress(share: number): void;
  /** Gives up on a file that is still being read. */
  signal: AbortSignal;
}

/** `parseRecording` takes 64 million characters, and UTF-16 has two bytes for each, and a mark. */
const MAX_BYTES = 128_000_002;

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e5) / 10} MB`;

/** Rejects with an error that names the cause. */
export function openRecording(
  file: File,
  { onView, onProgress, signal }: OpenOptions,
): Promise<OpenRecording> {
  return new Promise((resolve, reject) => {
    if (file.size > MAX_BYTES) {
      throw new Error(
        `the file is too large: it has ${megabytes(file.size)}, and the limit is ${megabytes(MAX_BYTES)}`,
      );
    }
    const worker = new Worker(new URL('./replayWorker.ts', import.meta.url), { type: 'module' });
    const ask = (request: Request): void => worker.postMessage(request);
    const giveUp = (): void => fail('it was cancelled');
    let asked: number | undefined;
    let wanted = 0;

    function fail(cause: string): void {
      worker.terminate();
      reject(new Error(cause));
    }

    function seek(index: number): void {
      wanted = index;
      if (asked === undefined) ask({ index: (asked = index) });
    }

    worker.onerror = ({ message }) => fail(message ?? 'the replay could not start');
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('error' in data) return fail(data.error.replace(/^scroll-statechart: /, ''));
      if ('progress' in data) return onProgress(data.progress);
      if ('times' in data) {
        signal.removeEventListener('abort', giveUp);
        return resolve({ file, times: data.times, seek, close: () => worker.terminate() });
      }
      const index = asked!;
      asked = undefined;
      onView(data.view, index);
      if (wanted !== index) seek(wanted);
    };
    signal.addEventListener('abort', giveUp);
    ask({ file });
  });
}
