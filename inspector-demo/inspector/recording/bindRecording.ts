import { record, type Recorder, type Scroller } from 'scroll-statechart';
import { find } from '../dom';
import type { View } from '../trace/types';
import { createScrubber } from './createScrubber';
import { openRecording } from './openRecording';

/** A recording that is left running keeps its last stretch: a quarter of an hour of scrolling or so. */
const MAX_EVENTS = 100_000;

/**
 * Record, Open, dropped files and the way back to live. `show` gets each view of a recording,
 * and `undefined` when it is closed. The result is to be called with each new scene's scroller.
 */
export function bindRecording(root: ShadowRoot, show: (view?: View) => void): (scroller: Scroller) => void {
  const button = find(root, '#record');
  const picker = find<HTMLInputElement>(root, '#file');
  const scrubber = createScrubber(root);
  let scroller: Scroller;
  let recorder: Recorder | undefined;
  let opening: AbortController | undefined;

  function onProgress(share: number): void {
    find<HTMLProgressElement>(root, '#opened').value = share;
  }

  function notify(text: string, kind = 'busy'): void {
    find(root, '#notice').dataset.kind = text && kind;
    find(root, '#notice-text').textContent = text;
    onProgress(0);
  }

  function cancelOpening(): void {
    opening?.abort();
    notify('');
  }

  function setReplaying(isReplaying: boolean): void {
    find(root, '#replay-bar').hidden = !isReplaying;
    find(root, '#live-bar').hidden = isReplaying;
    find(root, '#source').textContent = isReplaying ? 'Replay' : 'Live';
  }

  function onView(view: View, index: number): void {
    scrubber.shown(index);
    show({ ...view, isPlaying: scrubber.isPlaying() });
  }

  // Whatever is open stays open until the new file has proved sound.
  async function open(file: File): Promise<void> {
    cancelOpening();
    const { signal } = (opening = new AbortController());
    notify(`Opening ${file.name}…`);
    try {
      scrubber.load(await openRecording(file, { onView, onProgress, signal }));
      notify('');
      setReplaying(true);
      find(root, '#scrub').focus();
    } catch (error) {
      if (!signal.aborted) notify(`Cannot open ${file.name}: ${(error as Error).message}.`, 'error');
    }
  }

  function goLive(): void {
    scrubber.load(undefined);
    setReplaying(false);
    show();
  }

  function toggleRecording(): void {
    const recording = recorder?.stop();
    recorder = recording ? undefined : record(scroller, { maxEvents: MAX_EVENTS });
    button.textContent = recorder ? 'Stop' : 'Record';
    button.classList.toggle('recording', !!recorder);
    if (recording) return void open(new File([JSON.stringify(recording)], 'scroll-recording.json'));
    cancelOpening();
    goLive();
  }

  button.addEventListener('click', toggleRecording);
  find(root, '#dismiss').addEventListener('click', cancelOpening);
  find(root, '#open').addEventListener('click', () => picker.click());
  find(root, '#go-live').addEventListener('click', () => {
    goLive();
    button.focus();
  });
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) void open(picker.files[0]);
    // Or choosing the same file again would not count as a change.
    picker.value = '';
  });
  addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void open(file);
  });

  return (next) => {
    scroller = next;
    // A recording is of one scroller, so leaving the scene ends it.
    if (recorder) toggleRecording();
  };
}
