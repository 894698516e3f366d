// Reads and replays one file, away from the page: the longest recordings take many seconds.
import { parseRecording, replay, type ReplayStep } from 'scroll-statechart';
import { createTrace, zonesOf } from '../trace/createTrace';
import { HISTORY, type View } from '../trace/types';

export type Request = { file: Blob } | { index: number };
export type Reply = { progress: number } | { times: Float64Array } | { view: View } | { error: string };

const PROGRESS_STEP = 5000;

const { steps, inspect } = createTrace();
const moments: Omit<ReplayStep, 'event'>[] = [];

async function open(file: Blob): Promise<Reply> {
  const recording = parseRecording(await file.arrayBuffer());
  const run = replay(recording, { inspect });
  for (const moment of run) {
    const count = moments.push(moment);
    if (count % PROGRESS_STEP === 0)
      postMessage({ progress: count / recording.events.length } satisfies Reply);
  }
  moments.unshift(run.start);
  // Whatever it took to restore the starting state counts as one step.
  steps.splice(0, steps.length - moments.length);
  Object.assign(steps[0]!, { event: null, taken: [] });
  return { times: Float64Array.from(steps, ({ time }) => time) };
}

function viewAt(index: number): Reply {
  const { snapshot, zones } = moments[index]!;
  const view: View = {
    steps: steps.slice(Math.max(0, index - HISTORY), index + 1),
    context: snapshot.context,
    zones: zonesOf(snapshot.context, (id) => zones[id]!),
    isLive: false,
  };
  return { view };
}

onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    postMessage('file' in data ? await open(data.file) : viewAt(data.index));
  } catch (error) {
    postMessage({ error: (error as Error).message } satisfies Reply);
  }
};
