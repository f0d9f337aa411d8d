// The dual prices, in plain words. A price bounds the change in cost, hence "up to" and "at least".
import { h } from '../lib/dom.js';
import { extent, number } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { card, rows } from '../lib/parts.js';

const PAGE = 10;

export function prices({ prices: all, unmetDemand }) {
  if (!all) return null;
  const named = (names, values) => names.map((name, k) => ({ name, price: values[k] }));
  const sources = named(all.sourceNames, all.sources);
  const destinations = named(all.destinationNames, all.destinations);
  // In a shortage, more supply raises the cost by delivering more, so only differences have a meaning.
  const short = Object.keys(unmetDemand).length > 0;
  return card('prices', 'What a change would be worth',
    h('p.quiet', 'These hold for small changes, one at a time. A new lane can pay only if it costs less than the prices at its two ends together.'),
    h('div.columns',
      table('Source', sources.toSorted((a, b) => a.price - b.price), short ? ofSending(sources) : ofSupply),
      table('Destination', destinations.toSorted((a, b) => b.price - a.price), short ? ofDelivering(destinations) : ofDemand)));
}

const b = (value) => h('b', number(Math.abs(value)));

function ofSupply({ price }) {
  if (price === 0) return 'More supply here saves nothing';
  return price < 0 ? ['One more unit here saves up to ', b(price)] : ['One more unit to send adds at least ', b(price)];
}

function ofDemand({ price }) {
  if (price === 0) return 'More demand here may add nothing';
  return price > 0 ? ['One more unit of demand adds at least ', b(price)] : ['One more unit of demand saves up to ', b(price)];
}

function ofSending(sources) {
  const [, highest] = extent(sources.map(({ price }) => price));
  const { name } = sources.find(({ price }) => price === highest);
  return ({ price }) => (price === highest
    ? 'Supply is worth least here'
    : [`A unit sent from here instead of ${name} saves up to `, b(highest - price)]);
}

function ofDelivering(destinations) {
  const [lowest] = extent(destinations.map(({ price }) => price));
  const { name } = destinations.find(({ price }) => price === lowest);
  return ({ price }) => (price === lowest
    ? 'Delivery is cheapest here'
    : [`A unit brought here instead of ${name} adds at least `, b(price - lowest)]);
}

function table(title, places, meaning) {
  return paged(places, PAGE, `${title.toLowerCase()}s`, (page) => rows([
    [title, ({ name }) => name],
    ['In words', meaning],
    ['Price', ({ price }) => number(price), 'number', 'wide'],
  ], page));
}
