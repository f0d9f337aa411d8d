// Shipments as rows.
import { rangeBar } from '../ask/sensitivity.js';
import { fuzzy, number } from '../lib/numbers.js';
import { askColumn, rows } from '../lib/parts.js';
import { laneChanged, money } from '../lib/words.js';
import { costOf } from '../result/solution.js';

/**
 * @param {Api.Shipment[]} shipments
 * @param {object} how
 * @param {Api.Result} how.result
 * @param {import('../ask/sensitivity.js').Ranges | null} how.ranges
 * @param {(lane: Api.Lane) => void} [how.ask]
 */
export function shipmentList(shipments, { result, ranges, ask }) {
  const words = money(result);
  /** @param {keyof Api.Shipment} field */
  const has = (field) => shipments.some((each) => each[field] != null);
  return rows([
    ['From', (each) => each.from],
    ['To', (each) => each.to],
    has('mode') && ['Mode', (each) => each.mode],
    has('product') && ['Product', (each) => each.product],
    has('period') && ['Sent in', (each) => each.period],
    has('distance') && ['Distance', (each) => number(each.distance), 'number', 'wide'],
    has('stage') && ['Stage', (each) => each.stage, 'number'],
    ['Quantity', (each) => number(each.quantity), 'number'],
    has('loads') && ['Loads on the lane', (each) => each.loads != null && number(each.loads), 'number'],
    has('fuzzyQuantity') && ['As a fuzzy number', (each) => each.fuzzyQuantity && fuzzy(each.fuzzyQuantity), 'number', 'wide'],
    ['Each', (each) => number(each.unitCost), 'number'],
    ranges && [`The plan stays best at a ${words.noun} of`, (each) => rangeBar(ranges.of(each)), 'bar'],
    [words.Noun, (each) => number(costOf(each)), 'number'],
    ask && askColumn(laneChanged, ask),
  ], shipments);
}
