// How far each lane's cost can move before another plan is better, on the lanes themselves and in a card.
import { d3 } from '../chart/d3.js';
import { linkKey } from '../flows/links.js';
import { h } from '../lib/dom.js';
import { number, percent } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { askColumn, card, rows, scroller } from '../lib/parts.js';
import { laneChanged, laneName, money } from '../lib/words.js';

/** @import { Link } from '../flows/links.js' */
/** @typedef {NonNullable<ReturnType<typeof rangesOf>>} Ranges */

const PAGE = 8;
const TIGHT = 0.05;
const NEAR = 0.2;

/** @param {Api.Lane} lane */
const keyOf = ({ from, to, mode, period }) => JSON.stringify([from, to, mode, period]);

/** The least change that ends the plan's being best, as a share of the cost. @param {Api.LaneRange} range */
function leeway({ unitCost, low, high }) {
  const room = Math.min(unitCost - (low ?? -Infinity), (high ?? Infinity) - unitCost);
  return room && room / Math.abs(unitCost);
}

/** @param {Api.LaneRange} range @returns {Tone} */
const toneOf = (range) => (leeway(range) < TIGHT ? 'bad' : leeway(range) < NEAR ? 'warn' : 'good');

/** @param {Api.LaneRange} range */
export function rangeText({ low, high }) {
  if (low == null) return high == null ? 'any' : `up to ${number(high)}`;
  return high == null ? `${number(low)} or more` : `${number(low)} to ${number(high)}`;
}

/** Null unless the result has a sensitivity. @param {Api.Result} result */
export function rangesOf({ sensitivity: found, sense }) {
  if (!found) return null;
  const ranges = new Map(found.lanes.map((range) => [keyOf(range), range]));
  const { noun } = money({ sense });
  /** @param {Api.Lane} lane */
  const of = (lane) => ranges.get(keyOf(lane));
  return {
    of,
    /** Colours each link by its tightest range in any period. @param {Link[]} links @param {Api.Shipment[]} shipments */
    mark(links, shipments) {
      const tightest = d3.rollup(shipments, (same) => d3.least(same.flatMap((each) => of(each) ?? []), leeway), linkKey);
      return links.map((link) => {
        const range = tightest.get(linkKey(link));
        return range ? { ...link, paint: toneOf(range), note: `${link.note}. ${range.message}` } : { ...link, paint: 'idle' };
      });
    },
    /** @type {LegendEntry[]} */
    key: [
      ['bad', `The plan changes if its ${noun} moves under ${percent(TIGHT)}`],
      ['warn', `under ${percent(NEAR)}`],
      ['good', 'It can move further'],
    ],
  };
}

/** A track from half the cost to half as much again, with the range on it and the cost in the middle. @param {Api.LaneRange} [range] */
export function rangeBar(range) {
  if (!range) return null;
  const { unitCost, low, high } = range;
  const reach = Math.abs(unitCost) / 2 || 1;
  const along = d3.scaleLinear([unitCost - reach, unitCost + reach], [0, 1]).clamp(true);
  return h('div.range', { class: toneOf(range), title: range.message },
    h('div.track', { '--low': along(low ?? -Infinity), '--high': along(high ?? Infinity) }), h('small', rangeText(range)));
}

/** @param {Api.Result} result @param {(subject: import('./changes.js').Subject) => void} ask */
export function sensitivity(result, ask) {
  const found = result.sensitivity;
  if (!found) return null;
  const used = new Set(result.shipments.map(keyOf));
  const { noun } = money(result);
  const places = [...found.sources, ...found.destinations];
  return card('sensitivity', 'Sensitivity', h('p', found.message), h('div.columns',
    paged(d3.sort(found.lanes, leeway), PAGE, 'lanes', (page) => scroller('Lanes by how far they can move', rows([
      ['Lane, the tightest first', (lane) => [laneName(lane), !used.has(keyOf(lane)) && h('small', 'not used')]],
      ['Now', (lane) => number(lane.unitCost), 'number'],
      [`Best at a ${noun} of`, rangeBar, 'bar'],
      askColumn(laneChanged, (lane) => ask({ kind: 'cost', ...lane })),
    ], page))),
    places.length > 0 && paged(places, PAGE, 'places', (page) => rows([['One more unit', ({ message }) => message, 'plain']], page))));
}
