// The dual prices, in plain words. A price bounds the change in cost, hence "up to" and "at least".
import { h } from '../lib/dom.js';
import { extent, number } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { card, meter, rows, unseen } from '../lib/parts.js';

/** @typedef {{name: string, price: number, loss: number}} Priced `loss` is the price as a cost. */
/** @typedef {(place: Priced) => Child} Meaning */

const PAGE = 10;
const COSTS = { gains: 'saves', loses: 'adds', lose: 'add', pays: 'costs less', best: 'is cheapest' };
const PROFITS = { gains: 'earns', loses: 'loses', lose: 'lose', pays: 'earns more', best: 'pays best' };

/** @param {Api.Result} result */
export function prices({ prices: all, unmetDemand, sense }) {
  if (!all) return null;
  /** @param {string[]} names @param {number[]} values */
  const named = (names = [], values = []) => names.map((name, k) => ({ name, price: values[k], loss: sense === 'max' ? -values[k] : values[k] }));
  if (all.places) return ofPlaces(named(all.placeNames, all.places));
  const sources = named(all.sourceNames, all.sources);
  const destinations = named(all.destinationNames, all.destinations);
  // In a shortage, more supply raises the cost by delivering more, so only differences have a meaning.
  const short = Object.keys(unmetDemand).length > 0;
  const words = sense === 'max' ? PROFITS : COSTS;
  return card('prices', 'What a change would be worth',
    h('p.quiet', `These hold for small changes, one at a time. A new lane can pay only if it ${words.pays} than the prices at its two ends together.`),
    h('div.columns',
      table('Source', sources.toSorted((a, b) => a.loss - b.loss), ['In words', short ? ofSending(sources, words) : ofSupply(words)], 'wide'),
      table('Destination', destinations.toSorted((a, b) => b.loss - a.loss), ['In words', short ? ofDelivering(destinations, words) : ofDemand(words)], 'wide')));
}

/** @param {Priced[]} places */
function ofPlaces(places) {
  const [lowest, highest] = extent(places.map(({ loss }) => loss));
  return card('prices', 'What a unit is worth at each place',
    h('p.quiet', 'These hold for small changes, one at a time. What counts is the difference between two places: the worth of moving one more unit from one to the other.'),
    table('Place', places.toSorted((a, b) => b.loss - a.loss),
      [unseen('Bar'), ({ loss }) => meter([['good', (loss - lowest) / (highest - lowest)]]), 'bar']));
}

/** @param {number} value */
const b = (value) => h('b', number(Math.abs(value)));

/** @param {typeof COSTS} words @returns {Meaning} */
const ofSupply = ({ gains, loses }) => ({ loss }) => {
  if (loss === 0) return `More supply here ${gains} nothing`;
  return [loss < 0 ? `One more unit here ${gains} up to ` : `One more unit to send ${loses} at least `, b(loss)];
};

/** @param {typeof COSTS} words @returns {Meaning} */
const ofDemand = ({ gains, loses, lose }) => ({ loss }) => {
  if (loss === 0) return `More demand here may ${lose} nothing`;
  return [`One more unit of demand ${loss > 0 ? `${loses} at least` : `${gains} up to`} `, b(loss)];
};

/** @param {Priced[]} sources @param {typeof COSTS} words @returns {Meaning} */
function ofSending(sources, { gains }) {
  const [, highest] = extent(sources.map(({ loss }) => loss));
  const name = sources.find(({ loss }) => loss === highest)?.name;
  return ({ loss }) => (loss === highest
    ? 'Supply is worth least here'
    : [`A unit sent from here instead of ${name} ${gains} up to `, b(highest - loss)]);
}

/** @param {Priced[]} destinations @param {typeof COSTS} words @returns {Meaning} */
function ofDelivering(destinations, { loses, best }) {
  const [lowest] = extent(destinations.map(({ loss }) => loss));
  const name = destinations.find(({ loss }) => loss === lowest)?.name;
  return ({ loss }) => (loss === lowest
    ? `Delivery ${best} here`
    : [`A unit brought here instead of ${name} ${loses} at least `, b(loss - lowest)]);
}

/** @param {string} title @param {Priced[]} places @param {Column<Priced>} meaning @param {Classes} [priceClass] */
function table(title, places, meaning, priceClass) {
  return paged(places, PAGE, `${title.toLowerCase()}s`, (page) => rows([
    [title, ({ name }) => name],
    meaning,
    ['Price', ({ price }) => number(price), 'number', priceClass],
  ], page));
}
