// The parts that only some results have: stages, a what-if's change, broken limits, and no plan at all.
import { solveAgain } from '../job/frame.js';
import { h } from '../lib/dom.js';
import { count, number, signed, sum } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { card, figures, notice, rows } from '../lib/parts.js';
import { laneName, money } from '../lib/words.js';
import { isNetwork } from './solution.js';

const PAGE = 10;
const MAX_NAMED = 100;
const STARVED = ['Cannot all be served:', 'They need', 'Can reach them'];
const STRANDED = ['Cannot all be emptied:', 'They must send', 'Can be taken'];
const FLOODED = ['Cannot take all that is sent:', 'Minimums bring them', 'They can use or pass on'];

/** @param {Api.Result} result */
export function stages({ stageCosts, stageBottlenecks, shipments, objectives, sense }) {
  if (!stageCosts) return null;
  return h('div.columns', { id: 'stages' }, ['First stage', 'Second stage'].map((title, k) => {
    const own = shipments.filter(({ stage }) => stage === k + 1);
    const costs = objectives?.map(({ name, stageCosts: each }) => [`Total for “${name}”`, number(each?.[k])]);
    return card(null, title, figures({
      ...(costs ? Object.fromEntries(costs) : { [money({ sense }).Noun]: number(stageCosts[k]) }),
      'Dearest lane': stageBottlenecks != null && number(stageBottlenecks[k]),
      Shipments: number(own.length),
      'Units moved': number(sum(own, (each) => each.quantity)),
    }));
  }));
}

/** A what-if that only asked for more of the same plan has nothing to tell. @param {import('./solution.js').Solution} solution */
export function change({ job, result: { change: moved, sense, sensitivity, costRange } }) {
  if (!moved || ((sensitivity || costRange) && !moved.totalCost && moved.shipments.length === 0)) return null;
  return h('p.notice.busy', { id: 'change' }, h('span',
    'Beside the job that it changes, ',
    moved.totalCost != null && [`the total ${money({ sense }).noun} is `, h('b', moved.totalCost ? signed(moved.totalCost) : 'the same'), ' and '],
    h('b', count(moved.shipments.length, 'shipment')), moved.shipments.length === 1 ? ' differs. ' : ' differ. ',
    h('a', { href: `/console/jobs/${job.id}/compare` }, 'See them side by side')));
}

/** @param {Api.Result} result */
export function violations({ violations: broken = [] }) {
  return broken.length > 0
    && paged(broken, PAGE, 'limits', (page) => notice('bad', 'Limits that the plan breaks', page.map(({ message }) => message)));
}

/** @param {string} title @param {string[]} names */
const tags = (title, names) => names.length > 0 && h('div.facts', h('b', title),
  names.slice(0, MAX_NAMED).map((name) => h('span.tag', name)),
  names.length > MAX_NAMED && `and ${number(names.length - MAX_NAMED)} more`);

/** @param {Api.Result} result @param {Outline | null} outline */
export function infeasibility(result, outline) {
  const why = result.infeasibility ?? { message: '' };
  const places = why.destinations ?? why.sources ?? [];
  const [wanted, possible] = why.destinations ? [why.demand, why.reachableSupply] : [why.supply, why.reachableDemand];
  const [who, wants, can] = why.destinations ? STARVED : isNetwork(result) ? FLOODED : STRANDED;
  return card('infeasibility', 'No plan exists',
    why.message && notice('bad', null, [why.message]),
    places.length > 0 && [
      tags(who, places),
      figures({ [wants]: number(wanted), [can]: number(possible), 'Short by': number((wanted ?? 0) - (possible ?? 0)) }),
    ],
    tags('In the request:', why.limits ?? []),
    result.proof === 'solver' && h('p.quiet', 'That no plan exists is the outside solver’s word.'),
    // A network's message ends with its own remedy.
    !isNetwork(result) && h('p.quiet', 'Open a lane, raise a limit or choose another model, and solve again.'),
    (why.destinations || why.limits?.includes('/options/shortage')) && outline?.options.shortage === 'fail'
      && h('div', solveAgain('Deliver what can be', { shortage: 'allow' })));
}

/** @param {Api.Result} result */
export function unbounded({ unboundedLoop: loop, sense }) {
  return loop && card('unbounded', 'No plan is the best',
    notice('bad', null, [loop.message]),
    figures({ 'Each unit sent round earns': number(loop.gain) }),
    paged(loop.lanes, PAGE, 'lanes', (page) => rows([
      ['Lane', laneName],
      [`${money({ sense }).Noun} of a unit`, ({ unitCost }) => number(unitCost), 'number'],
    ], page)));
}
