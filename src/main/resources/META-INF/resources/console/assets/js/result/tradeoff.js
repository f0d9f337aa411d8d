// Several objectives: how each fares, and the Pareto front with this plan on it.
import { plot, trace } from '../chart/plot.js';
import { h, svg } from '../lib/dom.js';
import { bracketed, fuzzy, number, percent } from '../lib/numbers.js';
import { card, meter, rows, scroller } from '../lib/parts.js';

/** Past this many corners, their dots would hide the line. */
const MAX_DOTS = 60;

/** @import { Scale } from '../chart/plot.js' */

/** @param {Api.Result} result */
export function tradeoff(result) {
  const { objectives, satisfaction, weightedCost, pareto } = result;
  if (!objectives) return null;
  const separate = Boolean(objectives[0].shipments);
  /** @param {Api.Objective} objective */
  const total = ({ totalCost, fuzzyCost, polygonalCost, outerCost }) => [
    h('b', number(totalCost)),
    fuzzyCost && fuzzyCost[0] < fuzzyCost[3] && h('small', polygonalCost ? bracketed(polygonalCost.map(Number)) : fuzzy(fuzzyCost)),
    outerCost && h('small', `within ${fuzzy(outerCost)}`),
  ];
  return card('objectives', 'Between the objectives', h('div.columns',
    h('div.stack',
      h('p.quiet',
        separate && 'Each objective has a plan of its own, so no one plan need reach all these totals.',
        satisfaction != null && `This plan takes every objective at least ${percent(satisfaction)} of the way from its worst to its best.`,
        weightedCost != null && ` Weighted, they add up to ${number(weightedCost)}.`),
      scroller('Objectives', rows([
        ['Objective', (each) => each.name],
        [separate ? 'Its plan' : 'This plan', total, 'number'],
        ['Best', (each) => number(each.best), 'number'],
        ['Worst', (each) => number(each.worst), 'number'],
        satisfaction != null
          && ['Satisfaction', (each) => [meter([['good', each.satisfaction ?? 0]]), h('small', percent(each.satisfaction ?? 0))], 'bar'],
      ], objectives))),
    pareto && pareto.length > 0 && front(objectives, pareto.map(({ costs }) => costs), Boolean(result.paretoComplete), separate)));
}

/**
 * @param {Api.Objective[]} objectives
 * @param {number[][]} corners
 * @param {boolean} complete
 * @param {boolean} separate
 */
function front(objectives, corners, complete, separate) {
  const last = corners[corners.length - 1];
  const here = objectives.map((each) => each.totalCost ?? 0);
  const points = separate ? corners : [...corners, here];
  /** @param {number} k */
  const axis = (k) => ({ values: points.map((point) => point[k]), title: objectives[k].name });
  /** @param {number[]} point */
  const at = (point) => objectives.map(({ name }, k) => `${name} ${number(point[k])}`).join(', ');

  /** @param {Scale} x @param {Scale} y */
  function compromise(x, y) {
    const middle = (x(corners[0][0]) + x(last[0])) / 2;
    const side = x(here[0]) > middle + 1 ? -1 : 1;
    return svg('g.warn.compromise',
      svg('circle.dot', { cx: x(here[0]), cy: y(here[1]), r: 7 }, svg('title', at(here))),
      svg('text.strong.haloed', { x: x(here[0]) + 10 * side, y: y(here[1]) - 11, 'text-anchor': side > 0 ? 'start' : 'end' },
        here.map(number).join(' and ')));
  }

  return h('div', { id: 'pareto' },
    plot('The Pareto front', {
      label: `The Pareto front, from ${at(corners[0])} to ${at(last)}`,
      height: 260,
      x: axis(0),
      y: axis(1),
      marks: (x, y) => [
        svg('g.good', svg('polyline.curve', { points: trace(corners, x, y) }),
          corners.length <= MAX_DOTS
            && corners.map((corner) => svg('circle.dot', { cx: x(corner[0]), cy: y(corner[1]), r: 4 }, svg('title', at(corner))))),
        !separate && compromise(x, y),
      ],
    }, [['good', complete ? 'The Pareto front' : 'The Pareto front, some corners left out'], !separate && ['warn', 'The compromise']]));
}
