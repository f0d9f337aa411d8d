// The membership curves of the plan's cost and of the best cost.
import { plot, trace } from '../chart/plot.js';
import { h, svg } from '../lib/dom.js';
import { bracketed, fuzzy, LEVELS, number } from '../lib/numbers.js';
import { rows } from '../lib/parts.js';
import { money } from '../lib/words.js';

/** @param {Api.Plan} result */
export function membership({ fuzzyCost, polygonalCost, outerCost, totalCost, height = 1, costRange = [], sense }) {
  const { noun, verb } = money({ sense });
  /** @param {number[]} points */
  const corners = (points) => points.map((cost, k) => [cost, LEVELS[points.length][k] * height]);
  const polygon = polygonalCost?.map(Number);
  const plan = corners(polygon ?? fuzzyCost);
  const outer = corners(outerCost ?? []);
  const levels = costRange.filter((level) => level.best != null).sort((a, b) => a.alpha - b.alpha);
  const best = [
    ...levels.map(({ best: cost, alpha }) => ({ cost: cost ?? 0, alpha, exact: true })),
    ...levels.map(({ worst, alpha, worstExact }) => ({ cost: worst ?? 0, alpha, exact: worstExact })).reverse(),
  ];
  const range = best.map(({ cost, alpha }) => [cost, alpha]);
  const chart = plot(`The range of the ${noun}`, {
    label: `This plan ${verb}s ${polygon ? bracketed(polygon) : fuzzy(fuzzyCost)}`,
    height: 190,
    x: { values: [...plan, ...outer, ...range].map(([cost]) => cost) },
    y: { ticks: [0, 0.5, 1], title: 'How possible' },
    marks: (x, y) => [
      svg('g.warn.range',
        svg('polyline.curve', { points: trace(range, x, y) }),
        best.map(({ cost, alpha, exact }) => svg('circle.dot', { class: !exact && 'open', cx: x(cost), cy: y(alpha), r: 4 },
          svg('title', `${exact ? '' : 'At least '}${number(cost)} at level ${number(alpha)}`)))),
      outerCost && svg('g.good.outer', svg('polyline.curve', { points: trace(outer, x, y) })),
      svg('g.good.plan', svg('polygon.area', { points: trace(plan, x, y) }), svg('polyline.curve', { points: trace(plan, x, y) })),
      svg('line.guide', { x1: x(totalCost), x2: x(totalCost), y1: y(0), y2: y(1) }),
      svg('text.strong.haloed', { x: x(totalCost), y: y(0) - 9, 'text-anchor': 'middle' }, number(totalCost)),
    ],
  }, [
    ['good', `What this plan may ${verb}${outerCost ? '; dashed, what is not ruled out' : ''}`],
    best.length > 0 && ['warn', 'What the best plan may cost'],
  ]);
  return [
    h('div', { id: 'membership' }, chart),
    costRange.length > 0 && h('details', h('summary', 'The best cost at each level'), table(costRange)),
  ];
}

/** @param {NonNullable<Api.Result['costRange']>} levels */
function table(levels) {
  return rows([
    ['Level α', (level) => number(level.alpha)],
    ['At best', (level) => (level.best == null ? 'cannot be served' : number(level.best)), 'number'],
    ['At worst', (level) => [level.worst != null && !level.worstExact && 'at least ', number(level.worst)], 'number'],
  ], levels);
}
