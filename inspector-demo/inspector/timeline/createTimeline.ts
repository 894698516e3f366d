import { find, setAttribute } from '../dom';
import type { View } from '../trace/types';
import { createLane, type Palette } from './createLane';
import { deltaLane, offsetLane, positionLane } from './lanes';
import { plotData, type PlotData } from './plotData';

function describe({ steps, inputs }: PlotData): string {
  const momentum = inputs.filter(({ input }) => input!.inertial).length;
  const { position, target } = steps.at(-1)!;
  return (
    `Timeline. ${inputs.length - momentum} user and ${momentum} momentum events. ` +
    `Position ${Math.round(position)}, target ${Math.round(target)}.`
  );
}

/** Three plots over one stretch of time. Returns the function that draws them. */
export function createTimeline(host: HTMLElement): (view: View) => void {
  // A canvas cannot use CSS variables, and reading one on each frame would force a restyle.
  const colours = new Map<string, string>();
  const palette: Palette = (name) => {
    if (!colours.has(name)) colours.set(name, getComputedStyle(host).getPropertyValue(`--${name}`));
    return colours.get(name)!;
  };
  const lanes = [
    createLane(find(host, '#deltas'), deltaLane(palette), palette),
    createLane(find(host, '#offsets'), offsetLane(palette), palette),
    createLane(find(host, '#positions'), positionLane(palette), palette),
  ];
  let latest: View | undefined;

  function render(view: View): void {
    const data = plotData((latest = view));
    for (const draw of lanes) draw(data);
    setAttribute(host, 'aria-label', describe(data));
  }

  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
    colours.clear();
    if (latest) render(latest);
  });
  return render;
}
