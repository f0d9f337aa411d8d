// The changes that a what-if can make: what each asks for, what it sends, and how it is said.
import { readValue } from '../edit/values.js';
import { Refusal } from '../lib/api.js';
import { extent, number, sum } from '../lib/numbers.js';
import { amountAt, demandOf, supplyOf } from '../result/solution.js';

/** @import { Solution } from '../result/solution.js' */
/** @typedef {'cost' | 'close-lane' | 'demand' | 'supply' | 'close-place' | 'open-place'} Kind */
/** @typedef {'from' | 'to' | 'mode' | 'place' | 'product' | 'period' | 'objective' | 'value'} Field */
/** @typedef {{kind: Kind} & Partial<Record<Field, string>>} Subject A change, as far as it has been filled in. */

/**
 * @typedef {object} ChangeKind
 * @property {string} label
 * @property {Field[]} fields
 * @property {(subject: Subject, solution: Solution) => Api.Change | Promise<Api.Change>} change
 * @property {(subject: Subject) => string} words
 * @property {(subject: Subject, solution: Solution) => string | false} [now] what the value is in the plan at hand
 */

/** @type {Record<Kind, ChangeKind>} */
export const KINDS = {
  cost: {
    label: 'A lane’s cost changed',
    fields: ['from', 'to', 'mode', 'objective', 'value'],
    change: async ({ from, to, mode, objective, value }) => ({ from, to, mode, objective, cost: await newValue(value, 'VALUE') }),
    words: (subject) => `${laneWords(subject)} at ${subject.value}`,
    now: costNow,
  },
  'close-lane': {
    label: 'A lane closed',
    fields: ['from', 'to', 'mode'],
    change: ({ from, to, mode }) => ({ from, to, mode, cost: null }),
    words: (subject) => `${laneWords(subject)} closed`,
  },
  demand: {
    label: 'A demand changed',
    fields: ['place', 'product', 'period', 'value'],
    change: async ({ place, product, period, value }) => ({ destination: place, product, period, demand: await newValue(value, 'VALUE') }),
    words: (subject) => `${subject.place} wants ${amountWords(subject)}`,
    now: (subject, { result }) => amountNow(subject, result, 'to'),
  },
  supply: {
    label: 'A supply changed',
    fields: ['place', 'product', 'period', 'value'],
    change: async ({ place, product, period, value }) => ({ source: place, product, period, supply: await newValue(value, 'SUPPLY') }),
    words: (subject) => `${subject.place} has ${amountWords(subject)}`,
    now: (subject, solution) => (isUnlimited(subject, solution) ? 'In this plan it has no limit.' : amountNow(subject, solution.result, 'from')),
  },
  'close-place': {
    label: 'A place closed',
    fields: ['place'],
    change: ({ place }, solution) => closing(place, solution),
    words: ({ place }) => `${place} closed`,
  },
  'open-place': {
    label: 'A place opened',
    fields: ['place'],
    change: ({ place }) => ({ place, open: true }),
    words: ({ place }) => `${place} open`,
  },
};

/** A value is written as in a cell of the editor. @param {string | undefined} text @param {CellKind} kind */
async function newValue(text, kind) {
  const value = await readValue(text ?? '', kind);
  if (value == null) throw new Refusal(400, `"${text}" is no value. Write a number such as 5, or a rough one such as (4, 5, 8).`);
  return /** @type {Api.Value} */ (value);
}

/**
 * A closed place makes a network a design. Where the job's model does not take one, the place just sends nothing.
 * @param {string | undefined} place
 * @param {Solution} solution
 * @returns {Api.Change}
 */
function closing(place, { result, outline, network }) {
  if (!network) return { source: place, supply: 0 };
  const { sense, hedge, costGoal, costRange, sensitivity } = result;
  const flowOnly = sense || hedge || costGoal || costRange || sensitivity || outline?.options.quantities === 'fuzzy';
  return flowOnly ? { place, capacity: 0 } : { place, open: false };
}

/** @param {Subject} subject */
const laneWords = ({ from, to, mode }) => `${from} to ${to}${mode ? ` by ${mode}` : ''}`;

/** @param {Subject} subject */
const amountWords = ({ value, product, period }) => `${value}${product ? ` of ${product}` : ''}${period ? ` in ${period}` : ''}`;

/** In a result, such a supply looks like one that is used up. @param {Subject} subject @param {Solution} solution */
const isUnlimited = ({ place = '' }, { network, outline }) => (network
  ? network.sites.get(place)?.unlimited
  : outline && !outline.lists && outline.sources.shown.some(({ name, amount }) => name === place && !amount));

/** @param {Subject} subject @param {Solution} solution */
function costNow({ from, to, mode, objective }, { result: { shipments, sensitivity, objectives } }) {
  const lanes = [...shipments, ...sensitivity?.lanes ?? []].filter((lane) => lane.from === from && lane.to === to && (!mode || lane.mode === mode));
  return (!objective || objective === objectives?.[0].name) && told(lanes.map(({ unitCost }) => unitCost ?? 0), '');
}

/** @param {Subject} subject @param {Api.Result} result @param {'from' | 'to'} end */
function amountNow({ place = '', product, period }, result, end) {
  if (result.placeFlows) {
    const flows = result.placeFlows
      .filter((flow) => flow.place === place && (!product || flow.product === product) && (!period || flow.period === period));
    const amounts = flows.map(end === 'to' ? demandOf : supplyOf);
    return told(amounts, flows.length > 1 ? '. The new value is for each product and period' : '');
  }
  const [left, extra] = (end === 'to' ? [result.unmetDemand, result.extraDelivery] : [result.unusedSupply, result.extraSupply])
    .map((amounts) => amountAt(amounts, place));
  const amount = sum(result.shipments.filter((each) => each[end] === place), (each) => each.quantity) + left - extra;
  return amount > 0 && told([amount], '');
}

/** @param {number[]} values @param {string} more */
function told(values, more) {
  const [low, high] = extent(values).map(number);
  return values.length > 0 && `In this plan it counts as ${low === high ? low : `${low} to ${high}`}${more}.`;
}
