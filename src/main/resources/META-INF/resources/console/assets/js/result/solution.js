// A job's result, with what its pages need to know of the problem.
import { call, outlineOf } from '../lib/api.js';
import { totals } from '../lib/numbers.js';

/**
 * @typedef {object} Site A place of a network.
 * @property {string} name
 * @property {string} [group]
 * @property {Point | null} at longitude and latitude, or x and y
 * @property {number | null} capacity
 * @property {number | null} storage
 * @property {boolean} unlimited whether its supply is, for any product in any period
 * @property {boolean} optional whether it is open only if the result says so
 */

/**
 * @typedef {object} Network
 * @property {Map<string, Site>} sites
 * @property {boolean} globe whether coordinates are degrees
 * @property {string[]} products
 * @property {string[]} periods
 */

/** @typedef {{job: Api.Job, result: Api.Result, outline: Outline | null, network: Network | null}} Solution */
/** @typedef {{product: string, period: string}} Filter An empty name stands for all. */

/** @param {Api.Job} job one that has succeeded @returns {Promise<Solution>} */
export async function solutionOf(job) {
  /** @type {[Api.Result, Outline | null]} */
  const [result, outline] = await Promise.all([call(`/v1/jobs/${job.id}/result`), outlineOf(job.id)]);
  return { job, result, outline, network: isNetwork(result) ? networkOf(await call(`/console/outlines/${job.id}/places`)) : null };
}

/** @param {Api.Result} result */
export const isNetwork = (result) => 'costs' in result;

/** @param {Api.Result} result @returns {result is Api.Plan} */
export const hasPlan = (result) => result.totalCost != null;

/** What a shipment costs in all. @param {Api.Shipment} shipment */
export const costOf = ({ quantity, unitCost }) => quantity * (unitCost ?? 0);

/** What each place sends and receives. @param {Api.Shipment[]} shipments */
export const throughput = (shipments) => ({
  sent: totals(shipments, ({ from }) => from, ({ quantity }) => quantity),
  received: totals(shipments, ({ to }) => to, ({ quantity }) => quantity),
});

/** @param {Api.PlaceFlow} flow */
export const supplyOf = ({ drawn, unusedSupply }) => drawn + unusedSupply;

/** @param {Api.PlaceFlow} flow */
export const demandOf = ({ delivered, unmetDemand }) => delivered + unmetDemand;

/** A place's part of an amount that is given by place. A place may be called `constructor`. @param {Record<string, number>} amounts @param {string} place */
export const amountAt = (amounts, place) => (Object.hasOwn(amounts, place) ? amounts[place] : 0);

/** The places that could be open and are not. @param {Api.Result} result @param {Network | null} network */
export function closedPlaces({ openPlaces }, network) {
  const open = new Set(openPlaces);
  const sites = openPlaces && network ? [...network.sites.values()] : [];
  return new Set(sites.filter(({ name, optional }) => optional && !open.has(name)).map(({ name }) => name));
}

/**
 * The part of a network's plan that is of one product, in one period, or both. Its costs stay those of the whole.
 * @param {Api.Result} result
 * @param {Filter} filter
 * @returns {Api.Result}
 */
export function slice(result, { product, period }) {
  if (!product && !period) return result;
  /** @param {{product?: string, period?: string}} item */
  const kept = (item) => (!product || item.product === product) && (!period || item.period === period);
  const placeFlows = result.placeFlows?.filter(kept) ?? [];
  /** @param {'unusedSupply' | 'unmetDemand'} field */
  const byPlace = (field) =>
    Object.fromEntries(totals(placeFlows.filter((flow) => flow[field] > 0), (flow) => flow.place, (flow) => flow[field]));
  return {
    ...result,
    shipments: result.shipments.filter(kept),
    stock: result.stock?.filter(kept),
    placeFlows,
    unusedSupply: byPlace('unusedSupply'),
    unmetDemand: byPlace('unmetDemand'),
  };
}

/** A request may write a number in quotes. @param {Gazetteer} gazetteer @returns {Network} */
function networkOf({ places, products = [], periods = [], limits = [], unlimited = [] }) {
  const limited = new Set(limits.map(({ group }) => group));
  const endless = new Set(unlimited);
  return {
    products,
    periods,
    globe: places.some(({ lat }) => lat != null),
    sites: new Map(places.map(({ name, group, lon, lat, x, y, capacity, storage, supply, fixedCost, open }) => [name, {
      name,
      group,
      at: (x ?? lon) == null ? null : [Number(x ?? lon), Number(y ?? lat)],
      capacity: capacity == null ? null : Number(capacity),
      storage: storage == null ? null : Number(storage),
      unlimited: `${supply}`.trim().toLowerCase() === 'unlimited' || endless.has(name),
      optional: fixedCost != null || open != null || (group != null && limited.has(group)),
    }])),
  };
}
