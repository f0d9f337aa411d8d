// The cost of a plan, what it may range over, and how far it can be trusted.
import { solveAgain } from '../job/frame.js';
import { h } from '../lib/dom.js';
import { duration, fuzzy, number, percent, sum, totals } from '../lib/numbers.js';
import { figures, meter, rows, unseen } from '../lib/parts.js';
import { gapText } from '../lib/words.js';
import { membership } from './membership.js';

const LEVELS = '0,0.25,0.5,0.75,1';
const SOURCES_SHOWN = 5;

export function summary(result, outline) {
  const [low, , , high] = result.fuzzyCost;
  const uncertain = low < high || result.costRange?.some((level) => level.best < level.worst);
  return h('section.card', { id: 'summary', 'aria-label': 'Cost' }, h('div.summary',
    h('div.stack',
      h('h2', result.objectives ? `Total for “${result.objectives[0].name}”` : 'Total cost', low < high && ', at typical rates'),
      h('p', { id: 'total' }, number(result.totalCost)),
      h('p', { id: 'spread' }, spread(result.fuzzyCost)),
      h('p', { id: 'standing' }, standing(result), ' ', bestRange(result)),
      figures({
        Shipments: number(result.shipments.length),
        'Units moved': number(sum(result.shipments, (shipment) => shipment.quantity)),
        'Dearest lane': !result.stageBottlenecks && result.bottleneck != null && number(result.bottleneck),
        'Dearest lanes, added': result.stageBottlenecks != null && number(result.bottleneck),
        'Penalty, on top': result.penaltyCost > 0 && number(result.penaltyCost),
        'Solved in': duration(result.solveMillis),
      })),
    h('div.stack',
      uncertain ? membership(result) : spending(result),
      result.fullyFuzzyCost
        && h('p.hint', `With the quantities fuzzy too, as in the papers, the cost is ${fuzzy(result.fullyFuzzyCost)}.`),
      mayHaveRange(result, outline) && h('div', solveAgain('Find the range of the best cost', { costRange: LEVELS })))));
}

function spread([low, left, right, high]) {
  const b = (value) => h('b', number(value));
  if (low === high) return 'The costs of its lanes are known exactly.';
  return [
    h('span', 'It may cost from ', b(low), ' to ', b(high), '. '),
    (low < left || right < high) && h('span', 'Most likely it costs ', b(left), left < right && [' to ', b(right)], '.'),
  ];
}

function standing(result) {
  const checked = result.verified ? ' An independent check confirmed it.' : '';
  if (result.outcome === 'invalid') return 'This plan breaks a limit, so it cannot be carried out.';
  if (result.outcome === 'optimal') {
    if (result.satisfaction != null) return `No plan does better on one objective without doing worse on another.${checked}`;
    if (result.bottleneck != null) return `No plan does without so dear a lane.${checked}`;
    if (result.penaltyCost > 0) return `No plan is cheaper, penalties included.${checked}`;
    return `${Object.keys(result.unmetDemand).length > 0 ? 'No plan delivers as much for less.' : 'No plan is cheaper.'}${checked}`;
  }
  if (result.gap == null) return 'This plan is valid, but time ran out before the optimum was known.';
  if (result.gap === 0) return 'This plan is valid, but is not proved optimal in every respect.';
  return `This plan is valid, but ${gapText(result)} above the optimum of ${number(result.optimalCost)}.`;
}

function bestRange({ costRange = [] }) {
  const widest = costRange.filter((level) => level.best != null).sort((a, b) => a.alpha - b.alpha)[0];
  return widest && widest.best < widest.worst && `Planned afresh once the true values are known, the best cost`
    + ` lies from ${number(widest.best)} to ${number(widest.worst)}${widest.worstExact ? '' : ' or more'}`
    + `${widest.alpha > 0 ? `, at level ${number(widest.alpha)}` : ''}.`;
}

/** Whether anything is fuzzy, in a model that takes the option. */
function mayHaveRange(result, outline) {
  if (!outline || outline.options.surplus) return false;
  const others = ['costRange', 'objectives', 'stageCosts', 'bottleneck', 'penaltyCost'];
  const amounts = [...outline.sources.shown, ...outline.destinations.shown].map((place) => place.amount.points);
  return others.every((field) => result[field] == null) && [result.fuzzyCost, ...amounts].some(([a, , , d]) => a < d);
}

function spending({ shipments }) {
  const bySource = [...totals(shipments, (each) => each.from, (each) => each.quantity * each.unitCost)]
    .sort((a, b) => b[1] - a[1]);
  const whole = sum(bySource, ([, cost]) => cost);
  if (!(whole > 0) || bySource.at(-1)[1] < 0) return null;
  return rows([
    [bySource.length > SOURCES_SHOWN ? 'The costliest sources' : 'Cost by source', ([name]) => name],
    [unseen('Bar'), ([, cost]) => meter([['good', cost / bySource[0][1]]]), 'bar'],
    ['Cost', ([, cost]) => number(cost), 'number'],
    ['Share', ([, cost]) => percent(cost / whole), 'number'],
  ], bySource.slice(0, SOURCES_SHOWN));
}
