import { reject } from '../../machines/checks/rules';
import { decodeText, isFile } from './decodeText';
import { refuse } from './format';
import { readRecording } from './readRecording';
import type { Recording, RecordingFile } from './types';

/** Whether the text ends before its outermost object does. Engines word their own errors differently. */
function endsEarly(text: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += +(character === '\\');
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') {
      depth--;
      if (!depth) return false;
    }
  }
  return true;
}

function parseJson(text: string): unknown {
  if (!text) refuse('is empty');
  if (text[0] !== '{') refuse('is not a recording: it does not hold a JSON object');
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(
      endsEarly(text)
        ? 'is cut short: it ends in the middle of its JSON'
        : `is damaged: it is not valid JSON (${(error as Error).message})`,
    );
  }
}

/** Reads and checks a saved recording. Throws an error that names the cause if it cannot be replayed. */
export function parseRecording(file: RecordingFile): Recording {
  if (!isFile(file)) reject('the file', 'text or bytes, such as `await file.arrayBuffer()`', file);
  return readRecording(parseJson(decodeText(file)));
}
