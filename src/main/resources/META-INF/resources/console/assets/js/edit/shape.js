// A small picture of a fuzzy value's membership.
import { svg } from '../lib/dom.js';
import { LEVELS } from '../lib/numbers.js';
import { at, isObject, listAt } from './json.js';
import { textOf } from './values.js';

const [WIDTH, HEIGHT] = [24, 14];
const CURVE = [0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9, 1];

/** @param {Json} value */
const figure = (value) => Number(textOf(value));

/** Nothing for a value that is crisp, or has no shape. @param {Json} value */
export function shapeOf(value) {
  if (!Array.isArray(value) && !isObject(value)) return null;
  const lines = [corners(listAt(value, ['outer'])), Array.isArray(value) ? corners(value) : outline(value)];
  const xs = lines.flat().map(([x]) => x);
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  if (!(low < high) || !lines.flat(2).every(Number.isFinite)) return null;
  /** @param {Point} point */
  const place = ([x, level]) => `${(1 + (WIDTH - 2) * (x - low) / (high - low)).toFixed(1)},${(HEIGHT - 1 - (HEIGHT - 2) * level).toFixed(1)}`;
  return svg('svg.shape', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, 'aria-hidden': 'true' }, lines.map((line, k) => line.length > 0
    && svg('polygon', { class: k === 0 && 'outer', points: [place([line[0][0], 0]), ...line.map(place), place([line[line.length - 1][0], 0])].join(' ') })));
}

/** @param {Json[]} points @returns {Point[]} */
const corners = (points) => (LEVELS[points.length] ?? []).map((level, k) => [figure(points[k]), level]);

/** A shape given by its cuts, or by points with a height or curved sides. @param {JsonObject} shape @returns {Point[]} */
function outline(shape) {
  const cuts = listAt(shape, ['cuts']);
  /** @param {number} end @returns {Point[]} */
  const side = (end) => cuts.map((cut) => [figure(at(cut, [end])), figure(at(cut, [0]))]);
  if (cuts.length > 0) return [...side(1), ...side(2).reverse()];
  const line = corners(listAt(shape, ['points']));
  if (line.length === 0) return line;
  const core = line.filter(([, level]) => level === 1);
  /** At a share t of the way from the core to the foot, the level is 1 − t^exponent. @param {number} end @param {Json} exponent @returns {Point[]} */
  const slope = (end, exponent) => {
    const [[top], [foot]] = [core, line].map((points) => points.at(end) ?? [0]);
    return CURVE.map((t) => [top + t * (foot - top), 1 - t ** figure(exponent ?? 1)]);
  };
  return (shape.left == null && shape.right == null ? line : [...slope(0, shape.left).reverse(), ...slope(-1, shape.right)])
    .map(([x, level]) => [x, level * figure(shape.height ?? 1)]);
}
