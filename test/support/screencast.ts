import { inflateSync } from 'node:zlib';
import type { CDPSession } from 'playwright-core';

type Colour = readonly [red: number, green: number, blue: number];

/** A page script. While `window.isBusy`, the main thread is blocked for all but a moment in every 80 ms. */
export const KEEP_BUSY = `setInterval(() => {
  const end = performance.now() + 80;
  while (window.isBusy && performance.now() < end);
});`;

const COLOUR_SLACK = 40;

function paeth(left: number, up: number, corner: number): number {
  const [a, b, c] = [left, up, corner].map((value) => Math.abs(left + up - corner - value));
  if (a <= b && a <= c) return left;
  return b <= c ? up : corner;
}

/** What each of PNG's row filters expects a byte to be. */
const PREDICTORS: ((left: number, up: number, corner: number) => number)[] = [
  () => 0,
  (left) => left,
  (_, up) => up,
  (left, up) => (left + up) >> 1,
  paeth,
];

/** For the 8-bit RGB and RGBA files that Chromium sends. Only the pixels up to `column` of each row are decoded. */
function readColumn(png: Buffer, column: number): Colour[] {
  const chunks: Buffer[] = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const isData = png.toString('latin1', at + 4, at + 8) === 'IDAT';
    if (isData) chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const bytes = inflateSync(Buffer.concat(chunks));
  const step = png[25] === 6 ? 4 : 3;
  const stride = png.readUInt32BE(16) * step + 1;
  const colours: Colour[] = [];
  let above = new Uint8Array((column + 2) * step);
  for (let start = 0; start < bytes.length; start += stride) {
    // Each row begins with one blank pixel, as the left neighbour of its first.
    const row = new Uint8Array(above.length);
    const predict = PREDICTORS[bytes[start]];
    for (let at = step; at < row.length; at++) {
      row[at] = bytes[start + 1 + at - step] + predict(row[at - step], above[at], above[at - step]);
    }
    const [red, green, blue] = row.subarray(-step);
    colours.push([red, green, blue]);
    above = row;
  }
  return colours;
}

export interface Frame {
  /** Where `colour` begins in the column at `x`, in CSS pixels from the top. NaN if it is not there. */
  topOf(colour: Colour, x: number): number;
}

function toFrame(data: string, cssWidth: number): Frame {
  const png = Buffer.from(data, 'base64');
  const scale = png.readUInt32BE(16) / cssWidth;
  return {
    topOf(colour, x) {
      const row = readColumn(png, Math.floor(x * scale)).findIndex((pixel) =>
        pixel.every((value, channel) => Math.abs(value - colour[channel]) <= COLOUR_SLACK),
      );
      return row < 0 ? NaN : row / scale;
    },
  };
}

/** The frames that Chromium's compositor draws during `work`, whatever the page's main thread is doing. */
export async function film(cdp: CDPSession, work: () => Promise<unknown>): Promise<Frame[]> {
  const frames: Frame[] = [];
  function onFrame({ data, metadata, sessionId }): void {
    frames.push(toFrame(data, metadata.deviceWidth));
    // The last frames may arrive after the page has closed.
    cdp.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  }
  cdp.on('Page.screencastFrame', onFrame);
  await cdp.send('Page.startScreencast', { format: 'png' });
  try {
    await work();
  } finally {
    await cdp.send('Page.stopScreencast');
    cdp.off('Page.screencastFrame', onFrame);
  }
  return frames;
}
