// Shows a problem as the service understood it.
import { fill, h, present } from '../lib/dom.js';
import { count, differ, number } from '../lib/numbers.js';
import { figures, grid, scroller, segments, unseen } from '../lib/parts.js';
import { networkView } from './network.js';
import { roughHint, spelling, value } from './value.js';

/** @param {Outline} outline */
export const outlineView = (outline) => [sizes(outline), outline.lists ? networkView(outline) : tableView(outline)];

/** How large a problem is, and for a table, how its supply and demand compare. @param {Outline} outline */
export function sizes(outline) {
  const lanes = { 'Open lanes': number(outline.openLanes) };
  const plan = { 'Given plan': outline.planLines != null && count(outline.planLines, 'shipment') };
  if (outline.lists) {
    const { places, periods, products } = outline;
    return figures({ Places: number(places), ...lanes, Periods: periods > 1 && number(periods), Products: products > 1 && number(products), ...plan });
  }
  const { sources, destinations } = outline;
  return figures({
    Sources: number(sources.count),
    Destinations: number(destinations.count),
    ...lanes,
    Supply: sources.total == null ? 'Unlimited' : number(sources.total),
    Demand: number(destinations.total),
    ...balance(sources.total, destinations.total),
    ...plan,
  });
}

/** @param {TableOutline} outline */
function tableView(outline) {
  const { sources, destinations } = outline;
  const tables = present([...outline.objectives, outline.secondCost]);
  const holder = scroller('Costs, supplies and demands');
  const hint = h('p.hint');
  /** @param {number} k */
  function show(k) {
    fill(holder, table(outline, tables[k]));
    fill(hint, roughHint(holder), holder.querySelector('.closed') && 'Hatched lanes are closed. ',
      !wholeTable(outline) && `These are the first ${count(sources.shown.length, 'source')} and ${count(destinations.shown.length, 'destination')}.`);
  }
  show(0);
  return [tables.length > 1 && h('div', segments('Cost table', tables.map(({ name }, k) => [k, name]), show)), holder, hint];
}

/** The outline, if it is a table's and has every place of it. @param {Outline | null} outline */
export const wholeTable = (outline) =>
  (outline && !outline.lists && [outline.sources, outline.destinations].every((side) => side.shown.length === side.count) ? outline : null);

/** @param {number | null} supply @param {number | null} demand @returns {Record<string, string>} */
function balance(supply, demand) {
  if (supply == null || demand == null || !differ(supply, demand)) return {};
  const spare = supply - demand;
  return spare > 0 ? { 'To spare': number(spare) } : { 'Short by': number(-spare) };
}

/** @param {TableOutline} outline @param {CostsPreview} costs */
function table({ sources, destinations }, { rows }) {
  /** @param {string} name @param {(place: PlacePreview) => Child} content @returns {[string, Child] | false} */
  const margin = (name, content) => destinations.shown.some(content)
    && [name, [destinations.shown.map(content), h('td.margin')]];
  /** @param {PlacePreview} place */
  const firstSupply = (place) => place.firstStage && h('small', `first stage ${spelling(place.firstStage)}`);
  return grid('amounts', [...destinations.shown.map((place) => place.name), 'Supply'], present([
    ...sources.shown.map(/** @returns {[string, Child]} */ (place, row) =>
      [place.name, [rows[row].map(lane), h('td.margin', place.amount ? value(place.amount) : 'unlimited', firstSupply(place))]]),
    margin('Demand', (place) => h('td.margin', place.amount && value(place.amount))),
    margin('First stage', (place) => place.firstStage && h('td.margin', value(place.firstStage))),
    margin('Penalty', (place) => place.penalty != null && h('td.margin', number(place.penalty))),
  ]));
}

/** @param {LanePreview | null} open */
function lane(open) {
  if (!open) return h('td.closed', unseen('closed'));
  return h('td', value(open.cost), open.capacity != null && h('small', `at most ${number(open.capacity)}`));
}
