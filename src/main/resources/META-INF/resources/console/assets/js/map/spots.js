// The places of a map: where each is, what part it plays, and how it fares in a plan.
import { present } from '../lib/dom.js';
import { number, totals } from '../lib/numbers.js';
import { closedPlaces, demandOf, supplyOf, throughput } from '../result/solution.js';

/**
 * @typedef {object} Spot
 * @property {string} name
 * @property {Point} at
 * @property {'source' | 'hub' | 'customer'} role
 * @property {'active' | 'unused' | 'short'} state
 * @property {number} volume the more of what it sends and receives
 * @property {string} note what is said of it after its name
 */

/** @param {Api.Result} result @param {import('../result/solution.js').Network} network @returns {Spot[]} */
export function spotsOf(result, network) {
  const { shipments, placeFlows = [] } = result;
  const { sent, received } = throughput(shipments);
  const supply = totals(placeFlows, ({ place }) => place, supplyOf);
  const demand = totals(placeFlows, ({ place }) => place, demandOf);
  const unmet = new Map(Object.entries(result.unmetDemand));
  const closed = closedPlaces(result, network);
  return [...network.sites.values()].flatMap(({ name, at, unlimited }) => {
    if (!at) return [];
    const volume = Math.max(sent.get(name) ?? 0, received.get(name) ?? 0);
    const used = volume > 0 || (demand.get(name) ?? 0) > 0;
    return {
      name,
      at,
      volume,
      role: unlimited || supply.get(name) ? 'source' : demand.get(name) ? 'customer' : 'hub',
      state: unmet.has(name) ? 'short' : used ? 'active' : 'unused',
      note: present([
        closed.has(name) ? 'closed' : !used && 'not used',
        received.has(name) && `receives ${number(received.get(name))}`,
        sent.has(name) && `sends ${number(sent.get(name))}`,
        unmet.has(name) && `${number(unmet.get(name))} short`,
      ]).join(', '),
    };
  });
}
