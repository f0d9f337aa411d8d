// Draws in SVG at the element's true width, so that text keeps its size on a phone.
import { fill, h, svg } from './dom.js';
import { brief, extent, number } from './numbers.js';

const CHARACTER = 7;

/** An element that holds `draw(width)`, and draws again when its width changes. */
export function drawing(draw) {
  const element = h('div.drawing');
  let drawn = 0;
  new ResizeObserver(() => {
    const width = element.clientWidth;
    if (width === 0 || width === drawn) return;
    drawn = width;
    // Drawing changes the height, which must not happen while observers are being told.
    requestAnimationFrame(() => fill(element, draw(width)));
  }).observe(element);
  return element;
}

/**
 * A chart. An axis is `{values, title?, ticks?, whole?}`, and spans its values. `marks(x, y)` gives
 * what to draw, where `x` and `y` turn values into pixels. `onPick` gets the x value of a click.
 */
export function plot({ label, height, x: across, y: up, marks, onPick }) {
  return drawing((width) => {
    const yTicks = up.ticks ?? ticks(up, height / 55);
    const yLabels = labels(yTicks);
    const left = 10 + CHARACTER * Math.max(...yLabels.map((text) => text.length));
    const bottom = height - (across.title ? 40 : 22);
    const xTicks = ticks(across, (width - left) / 100);
    const x = scale(xTicks, left, width - 16);
    const y = scale(yTicks, bottom, 26);
    const onclick = onPick
      && ((event) => onPick(x.inverse(event.clientX - event.currentTarget.getBoundingClientRect().left)));
    return svg('svg', { width, height, role: 'img', 'aria-label': label, onclick },
      yTicks.map((tick, k) => [
        svg(k === 0 ? 'line.axis' : 'line.rule', { x1: left, x2: width - 16, y1: y(tick), y2: y(tick) }),
        svg('text', { x: left - 8, y: y(tick) + 4, 'text-anchor': 'end' }, yLabels[k]),
      ]),
      labels(xTicks).map((text, k) => svg('text', { x: x(xTicks[k]), y: bottom + 17, 'text-anchor': 'middle' }, text)),
      up.title && svg('text', { y: 11 }, up.title),
      across.title && svg('text', { x: width - 16, y: height - 3, 'text-anchor': 'end' }, across.title),
      marks(x, y));
  });
}

/** Points `[x, y]` as the `points` of a polyline. */
export const trace = (points, x, y) => points.map(([u, v]) => `${x(u).toFixed(1)},${y(v).toFixed(1)}`).join(' ');

function scale(marks, from, to) {
  const low = marks[0];
  const rate = (to - from) / (marks.at(-1) - low);
  return Object.assign((value) => from + (value - low) * rate, {
    inverse: (pixel) => low + (pixel - from) / rate,
    span: [from, to],
  });
}

/** About so many round values that enclose those of the axis. */
function ticks({ values, whole }, wanted) {
  let [low, high] = extent(values);
  if (high - low <= Math.abs(high) * 1e-12) {
    const room = Math.abs(high) / 10 || 1;
    [low, high] = [low - room, high + room];
  }
  const rough = Math.max((high - low) / Math.max(2, wanted), whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power * 1.3 >= rough);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, k) => (first + k) * step);
}

function labels(marks) {
  const short = marks.map(brief);
  return new Set(short).size === marks.length ? short : marks.map(number);
}
