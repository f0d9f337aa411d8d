// The frame of every chart. It draws at its true width, so that text keeps its size on a phone and on paper.
import { fill, h, svg } from '../lib/dom.js';
import { legend } from '../lib/parts.js';
import { saveSvg } from './svg-file.js';

/** About the width of a character of a label, in pixels. */
export const CHARACTER = 7;

/** @type {WeakMap<Element, () => void>} */
const painters = new WeakMap();

/**
 * A figure with a legend, and a button that downloads it. It is drawn again when its width changes.
 * @param {string} name
 * @param {(width: number) => Child} draw what it gives holds one `picture`
 * @param {(LegendEntry | Absent)[]} key
 */
export function drawing(name, draw, key = []) {
  const holder = h('div');
  const save = h('button.small.save', { 'aria-label': `Download “${name}” as SVG`, onclick: () => saveSvg(name, figure) }, '↓ SVG');
  /** @type {HTMLElement} */
  const figure = h('figure.chart', holder, h('figcaption', legend(key), save));
  let drawn = 0;

  function paint() {
    drawn = holder.clientWidth;
    if (drawn > 0) fill(holder, draw(drawn));
  }

  painters.set(figure, paint);
  // Drawing changes the height, which must not happen while observers are being told.
  new ResizeObserver(() => requestAnimationFrame(() => holder.clientWidth === drawn || paint())).observe(holder);
  return figure;
}

/** @param {Element} figure one that `drawing` made */
export const redraw = (figure) => painters.get(figure)?.();

// A page is printed before any observer hears of the paper's width.
addEventListener('paper', () => document.querySelectorAll('.chart').forEach(redraw));

/** @param {string} label @param {number} width @param {number} height @param {Child[]} marks */
export const picture = (label, width, height, ...marks) =>
  svg('svg.picture', { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label }, marks);

/** The colour of the kth of a series. @param {number} k */
export const hue = (k) => `hue-${k % 10}`;
