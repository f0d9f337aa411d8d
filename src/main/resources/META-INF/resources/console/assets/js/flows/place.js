// One place's part in a plan, and what can be asked of it.
import { h, present } from '../lib/dom.js';
import { number } from '../lib/numbers.js';
import { amountAt, closedPlaces, demandOf, throughput } from '../result/solution.js';

/**
 * @param {string} name
 * @param {Api.Result} result
 * @param {import('../result/solution.js').Network | null} network
 * @param {(subject: import('../ask/changes.js').Subject) => void} ask
 */
export function placeFacts(name, result, network, ask) {
  const moved = throughput(result.shipments);
  const [sent, received] = [moved.sent.get(name) ?? 0, moved.received.get(name) ?? 0];
  const [unused, unmet] = [amountAt(result.unusedSupply, name), amountAt(result.unmetDemand, name)];
  const closed = closedPlaces(result, network).has(name);
  const wants = network ? result.placeFlows?.some((flow) => flow.place === name && demandOf(flow) > 0) : received > 0;
  /** @param {import('../ask/changes.js').Kind} kind @param {string} text */
  const button = (kind, text) => h('button.small', { onclick: () => ask({ kind, place: name }) }, text);
  return h('div.place-facts', { id: 'place' },
    h('b', name),
    h('span.quiet', present([
      network?.sites.get(name)?.group,
      closed && 'closed',
      received > 0 && `receives ${number(received)}`,
      sent > 0 && `sends ${number(sent)}`,
      unused > 0 && !closed && `has ${number(unused)} to spare`,
    ]).join(' · ')),
    unmet > 0 && h('span.badge.warn', `${number(unmet)} short`),
    h('div.actions',
      sent > 0 && button('close-place', 'What if it closed?'),
      closed && button('open-place', 'What if it opened?'),
      wants && button('demand', 'What if it wanted more?')));
}
