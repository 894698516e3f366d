// A virtual scene: nothing in the page scrolls. The position is a number, and here it is a camera's depth.
import { createScroller, scrollbar, type Scroller } from 'scroll-statechart';
import './canvas.css';

const DEPTH = 8000;
const RING_GAP = 110;
const SIGHT = 3000;
const CAPTIONS = [
  ['launch', 'Nothing here scrolls.', 'The position is only a number. This canvas uses it as depth.'],
  ['coast', 'Flick, and coast.', 'Wheel, touch, keys and the scrollbar all feed the same chart.'],
  ['speed', 'Speed comes with it.', 'Each scroll event has a velocity. It is what stretches the dots.'],
  ['arrive', 'Zones need no elements.', 'These four captions are four ranges of numbers.'],
] as const;

function paint(canvas: HTMLCanvasElement, depth: number, velocity: number): void {
  const pen = canvas.getContext('2d')!;
  const { width, height } = canvas;
  const bend = (z: number): [number, number] => [260 * Math.sin(z / 900), 150 * Math.cos(z / 1200)];
  const [cameraX, cameraY] = bend(depth);
  pen.clearRect(0, 0, width, height);
  pen.lineCap = 'round';

  for (let z = Math.floor((depth + SIGHT) / RING_GAP) * RING_GAP; z > depth; z -= RING_GAP) {
    const [x, y] = bend(z);
    const scale = (0.9 * Math.min(width, height)) / (z - depth + 200);
    const stretch = 1 + Math.max(-4000, Math.min(4000, velocity)) / 25 / (z - depth + 400);
    pen.strokeStyle = `hsl(${215 + z / 55} 95% 70% / ${(1 - (z - depth) / SIGHT) ** 1.5})`;
    pen.lineWidth = 7 * scale;
    pen.beginPath();
    for (let dot = 0; dot < 40; dot++) {
      const angle = (dot / 40) * 2 * Math.PI + z / 2500;
      const dx = (x - cameraX + 300 * Math.cos(angle)) * scale;
      const dy = (y - cameraY + 300 * Math.sin(angle)) * scale;
      pen.moveTo(width / 2 + dx, height * 0.55 + dy);
      pen.lineTo(width / 2 + dx * stretch + 0.1, height * 0.55 + dy * stretch);
    }
    pen.stroke();
  }
}

export function mount(root: HTMLElement): Scroller {
  root.className = 'tunnel';
  root.innerHTML = '<canvas aria-hidden="true"></canvas><div aria-live="polite"><h1></h1><p></p></div>';
  const canvas = root.querySelector('canvas')!;

  const scroller = createScroller({ target: root, mode: 'virtual', range: [0, DEPTH] });
  scrollbar(scroller, { position: 'right', styles: { handle: { background: '#fff' } } });
  scroller.on('scroll', ({ y, velocity }) => paint(canvas, y, velocity));
  scroller.on('scrollend', ({ y }) => paint(canvas, y, 0));

  function fit(): void {
    canvas.width = root.clientWidth * devicePixelRatio;
    canvas.height = root.clientHeight * devicePixelRatio;
    paint(canvas, scroller.position.y, 0);
  }
  scroller.on('resize', fit);
  fit();

  CAPTIONS.forEach(([name, title, text], index) => {
    function onEnter(): void {
      root.querySelector('h1')!.textContent = title;
      root.querySelector('p')!.textContent = text;
    }
    const length = DEPTH / CAPTIONS.length;
    scroller.zone({ name, from: index * length, to: (index + 1) * length, onEnter });
  });

  // Keys go to the element that has the focus.
  root.focus({ preventScroll: true });
  return scroller;
}
