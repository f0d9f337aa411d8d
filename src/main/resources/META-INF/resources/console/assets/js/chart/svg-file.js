// Saves a chart as an SVG file that stands by itself: with a title and the legend, in the light colours.
import { byId, svg } from '../lib/dom.js';
import { saveFile } from '../lib/files.js';
import { clipped } from '../lib/words.js';

const MARGIN = 20;
const LINE = 20;
const STYLES = ['fill', 'fill-opacity', 'stroke', 'stroke-width', 'stroke-opacity', 'stroke-dasharray', 'stroke-linecap',
  'stroke-linejoin', 'opacity', 'paint-order', 'font-size', 'font-weight'];
/** A name may hold these, and XML may not. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** @param {string} name @param {Element} figure */
export function saveSvg(name, figure) {
  const title = `${byId('heading').querySelector('h1')?.textContent}: ${name}`;
  const { style } = document.documentElement;
  style.colorScheme = 'light';
  const text = new XMLSerializer().serializeToString(sheet(title, figure)).replace(NOT_XML, '\uFFFD');
  style.colorScheme = '';
  saveFile(`${title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-').slice(-100)}.svg`, text, 'image/svg+xml');
}

/** @param {string} title @param {Element} figure */
function sheet(title, figure) {
  const picture = /** @type {SVGSVGElement} */ (figure.querySelector('.picture'));
  const { width, height } = picture.viewBox.baseVal;
  const top = MARGIN + 1.5 * LINE;
  let [x, y] = [0, top + height + LINE / 2];
  const key = [...figure.querySelectorAll('.legend li')].map((entry) => {
    const room = entry.getBoundingClientRect().width + LINE;
    if (x > 0 && x + room > width) [x, y] = [0, y + LINE];
    x += room;
    return svg('g', { transform: `translate(${MARGIN + x - room},${y})` },
      [...entry.children].map(styled), svg('text', { x: 19, y: 11, 'font-size': 12, fill: '#444' }, entry.textContent));
  });
  const size = { width: width + 2 * MARGIN, height: y + LINE + MARGIN / 2 };
  return svg('svg', { ...size, viewBox: `0 0 ${size.width} ${size.height}`, 'font-family': getComputedStyle(figure).fontFamily },
    svg('title', title),
    svg('rect', { ...size, fill: 'white' }),
    svg('text', { x: MARGIN, y: MARGIN + 12, 'font-size': 15, 'font-weight': 600 }, clipped(title, width / 8.5)),
    svg('g', { transform: `translate(${MARGIN},${top})` }, styled(picture)),
    key);
}

/** A copy that has as attributes what the page's style sheets give the original. @param {Element} original */
function styled(original) {
  const copy = /** @type {Element} */ (original.cloneNode(true));
  const copies = [copy, ...copy.querySelectorAll('*')];
  [original, ...original.querySelectorAll('*')].forEach((element, k) => {
    copies[k].removeAttribute('style');
    if (element.tagName === 'title') return;
    const style = getComputedStyle(element);
    for (const name of STYLES) copies[k].setAttribute(name, style.getPropertyValue(name));
  });
  // A map is drawn past its edges, and a plot's labels may reach over them.
  copy.setAttribute('overflow', original.closest('.map') ? 'hidden' : 'visible');
  return copy;
}
