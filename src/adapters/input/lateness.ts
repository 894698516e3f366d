/** Less than this is the usual wait for a frame. */
const NOTABLE = 50;

/** For how many milliseconds a busy page has kept an event waiting, if that matters. */
export function latenessOf({ isTrusted, timeStamp }: Event): number | undefined {
  const late = Math.round(performance.now() - timeStamp);
  return isTrusted && late > NOTABLE ? late : undefined;
}
