// Shows a problem as the service understood it.
import { fill, h } from '../lib/dom.js';
import { count, fuzzy, number } from '../lib/numbers.js';
import { figures, grid, scroller, segments, unseen } from '../lib/parts.js';

export function outlineView(outline) {
  const { sources, destinations } = outline;
  const tables = [...outline.objectives, outline.secondCost].filter(Boolean);
  const holder = scroller('Costs, supplies and demands');
  const show = (k) => fill(holder, table(outline, tables[k]));
  show(0);
  return [
    figures({
      Sources: number(sources.count),
      Destinations: number(destinations.count),
      'Open lanes': number(outline.openLanes),
      Supply: number(sources.total),
      Demand: number(destinations.total),
      ...balance(sources.total, destinations.total),
      'Given plan': outline.planLines != null && count(outline.planLines, 'shipment'),
    }),
    tables.length > 1 && h('div', segments('Cost table', tables.map(({ name }, k) => [k, name]), show)),
    holder,
    h('p.hint',
      holder.querySelector('.fuzzy') && 'A rough value is shown under the typical one that it counts as. ',
      holder.querySelector('.closed') && 'Hatched lanes are closed. ',
      !isWhole(outline) && `These are the first ${count(sources.shown.length, 'source')} and `
        + `${count(destinations.shown.length, 'destination')}.`),
  ];
}

/** Whether the outline has every place of its problem. */
export const isWhole = ({ sources, destinations }) =>
  [sources, destinations].every((side) => side.shown.length === side.count);

function balance(supply, demand) {
  const spare = supply - demand;
  if (Math.abs(spare) <= 1e-9 * supply) return {};
  return spare > 0 ? { 'To spare': number(spare) } : { 'Short by': number(-spare) };
}

function table({ sources, destinations }, { rows }) {
  const margin = (name, content) => destinations.shown.some(content)
    && [name, [destinations.shown.map(content), h('td.margin')]];
  const firstSupply = (place) => place.firstStage && h('small', `first stage ${fuzzy(place.firstStage.points)}`);
  return grid('amounts', [...destinations.shown.map((place) => place.name), 'Supply'], [
    ...sources.shown.map((place, row) =>
      [place.name, [rows[row].map(lane), value('td.margin', place.amount, firstSupply(place))]]),
    margin('Demand', (place) => value('td.margin', place.amount)),
    margin('First stage', (place) => place.firstStage && value('td.margin', place.firstStage)),
    margin('Penalty', (place) => place.penalty != null && h('td.margin', number(place.penalty))),
  ].filter(Boolean));
}

function lane(open) {
  if (!open) return h('td.closed', unseen('closed'));
  return value('td', open.cost, open.capacity != null && h('small', `at most ${number(open.capacity)}`));
}

function value(selector, { points, rank, shaped }, more) {
  const rough = points[0] !== points[3];
  return h(selector, rough && '≈ ', number(rank), rough && h('small.fuzzy', fuzzy(points), shaped && ', shaped'), more);
}
