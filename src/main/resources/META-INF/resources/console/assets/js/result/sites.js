// The places that supply, have a capacity or could close: which are open, and how full they are.
import { h } from '../lib/dom.js';
import { count, number, percent, totals } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { askColumn, card, meter, rows, scroller } from '../lib/parts.js';
import { closedPlaces, supplyOf, throughput } from './solution.js';

/** @typedef {{used: number, limit: number, of: string, period?: string}} Load How much of a limit is taken. */

const PAGE = 10;

/**
 * @param {Api.Result} result
 * @param {import('./solution.js').Network} network
 * @param {(subject: import('../ask/changes.js').Subject) => void} ask
 */
export function sites(result, network, ask) {
  const closed = closedPlaces(result, network);
  const loads = peakLoads(result, network);
  const { sent } = throughput(result.shipments);
  const listed = [...network.sites.values()]
    .filter(({ name, optional, unlimited }) => optional || unlimited || loads.has(name))
    .map(({ name, group, optional }) => ({ name, group, optional, open: !closed.has(name), load: closed.has(name) ? undefined : loads.get(name) }))
    .sort((a, b) => Number(b.open) - Number(a.open) || Number(b.optional) - Number(a.optional) || share(b.load) - share(a.load));
  const opened = result.openPlaces?.length ?? 0;
  const periods = new Set(result.shipments.map(({ period }) => period)).size > 1;
  return listed.length > 0 && card('sites', 'Sites',
    opened + closed.size > 0 && h('p.quiet', h('b', number(opened)), ` of the ${count(opened + closed.size, 'site')} that could close ${opened === 1 ? 'is' : 'are'} open.`),
    paged(listed, PAGE, 'sites', (page) => scroller('How full each site is', rows([
      ['Site', ({ name, group, optional, open }) =>
        [name, optional && [' ', h('span.badge', { class: open ? 'good' : 'idle' }, open ? 'Open' : 'Closed')], group && h('small', group)]],
      ['Sends', ({ name, open }) => open && number(sent.get(name) ?? 0), 'number', 'wide'],
      [periods ? 'How full, at its busiest' : 'How full', ({ load, open }) => (load ? fullness(load, periods) : open && h('small', 'No limit')), 'bar'],
      askColumn(({ name, open }) => `${name} ${open ? 'closed' : 'opened'}`,
        ({ name, open }) => ask({ kind: open ? 'close-place' : 'open-place', place: name })),
    ], page))));
}

/** @param {Load} [load] */
const share = (load) => (load?.limit ? load.used / load.limit : 0);

/** @param {Load} load @param {boolean} withPeriod */
function fullness(load, withPeriod) {
  const when = withPeriod && load.used > 0 ? `, in ${load.period}` : '';
  return [meter([[share(load) > 1 - 1e-9 ? 'warn' : 'good', share(load)]]), h('small', `${percent(share(load))} of its ${load.of} of ${number(load.limit)}${when}`)];
}

/**
 * For each place, the limit that it comes nearest to in any period: its capacity, its supply or its storage.
 * @param {Api.Result} result
 * @param {import('./solution.js').Network} network
 */
function peakLoads({ shipments, placeFlows = [], stock = [] }, { sites: all }) {
  /** @type {Map<string, Load>} */
  const peaks = new Map();
  /** @param {string} place @param {Load} load */
  const offer = (place, load) => (peaks.has(place) && share(peaks.get(place)) >= share(load)) || peaks.set(place, load);
  /** @param {string} place @param {string} [period] */
  const key = (place, period) => JSON.stringify([place, period]);
  const sent = totals(shipments, ({ from, period }) => key(from, period), ({ quantity }) => quantity);
  const drawn = totals(placeFlows, ({ place, period }) => key(place, period), (flow) => flow.drawn);
  const supply = totals(placeFlows, ({ place, period }) => key(place, period), supplyOf);
  const held = totals(stock, ({ place, period }) => key(place, period), ({ quantity }) => quantity);
  for (const { name, capacity, storage } of all.values()) {
    if (capacity != null) offer(name, { used: 0, limit: capacity, of: 'capacity' });
    if (storage) offer(name, { used: 0, limit: storage, of: 'storage' });
  }
  for (const { from, period } of shipments) {
    const limit = all.get(from)?.capacity;
    if (limit != null) offer(from, { used: sent.get(key(from, period)) ?? 0, limit, of: 'capacity', period });
  }
  for (const { place, period } of placeFlows) {
    const limit = supply.get(key(place, period));
    if (limit && !all.get(place)?.unlimited) offer(place, { used: drawn.get(key(place, period)) ?? 0, limit, of: 'supply', period });
  }
  for (const { place, period } of stock) {
    const limit = all.get(place)?.storage;
    if (limit) offer(place, { used: held.get(key(place, period)) ?? 0, limit, of: 'storage', period });
  }
  return peaks;
}
