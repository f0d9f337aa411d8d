// The card of shipments: searched, ordered, and shown on a map, as a diagram, as a table or as a list.
import { rangesOf } from '../ask/sensitivity.js';
import { fill, h, present } from '../lib/dom.js';
import { count, number } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { empty, picker, scroller, segments } from '../lib/parts.js';
import { money } from '../lib/words.js';
import { Camera } from '../map/camera.js';
import { isMappable, map } from '../map/map.js';
import { spotsOf } from '../map/spots.js';
import { costOf, throughput } from '../result/solution.js';
import { diagram, MAX_SIDE } from './diagram.js';
import { linksOf, senderPaints } from './links.js';
import { shipmentList } from './list.js';
import { placeFacts } from './place.js';
import { shadedTable } from './shaded-table.js';

/** @import { Solution } from '../result/solution.js' */
/** @import { Subject } from '../ask/changes.js' */

/** As many as fit in a report. */
const PRINTED = 20;
const TYPING_PAUSE = 150;

/**
 * Returns the card, and `show(part)` for the part of the plan that it is to hold. Its own choices outlast that.
 * @param {Solution} solution
 * @param {(subject: Subject) => void} ask
 */
export function flows(solution, ask) {
  const { result, network } = solution;
  const plans = result.objectives?.filter(({ shipments }) => shipments) ?? [];
  const orders = ordersOf(solution);
  const views = network ? present([isMappable(network) && 'Map', 'Diagram', 'List']) : ['Diagram', 'Table', 'List'];
  const chosen = { view: views[0], plan: 0, stage: 0, order: Object.keys(orders)[0], part: result };
  const body = h('div.stack');
  const search = h('input', { type: 'search', placeholder: 'Find a place', 'aria-label': 'Find a place', oninput: typed });
  const order = picker('Order', Object.keys(orders).map((name) => [name, name]), (name) => choose({ order: name }));
  const picks = { place: pick, lane: (/** @type {Api.Lane} */ lane) => ask({ kind: 'cost', ...lane }) };
  const drawers = viewsOf(solution, picks);
  let timer = 0;

  /** @param {Partial<typeof chosen>} choice */
  function choose(choice) {
    Object.assign(chosen, choice);
    const plan = (plans[chosen.plan]?.shipments ?? chosen.part.shipments).filter(({ stage }) => !chosen.stage || stage === chosen.stage);
    const found = find(search.value, network ? [...network.sites.keys()] : plan.flatMap(({ from, to }) => [from, to]));
    const shipments = plan.filter(({ from, to }) => !found || found.has(from) || found.has(to)).sort(orders[chosen.order]);
    order.hidden = shipments.length <= MAX_SIDE || (network != null && chosen.view !== 'List');
    fill(body,
      found?.size === 1 && placeFacts([...found][0], { ...chosen.part, shipments: plan }, network, ask),
      shipments.length === 0 && chosen.view !== 'Map'
        ? empty('No shipment matches', 'Nothing is sent or received here.')
        : drawers[chosen.view]({ shipments, plan, part: chosen.part, found }),
      chosen.view !== 'List' && largest(shipments, solution));
  }

  function typed() {
    clearTimeout(timer);
    timer = setTimeout(() => choose({}), TYPING_PAUSE);
  }

  /** @param {string} name */
  function pick(name) {
    search.value = search.value === name ? '' : name;
    choose({});
    search.scrollIntoView({ block: 'nearest' });
  }

  return {
    show: (/** @type {Api.Result} */ part) => choose({ part }),
    element: (result.shipments.length > 0 || views[0] === 'Map') && h('section.card', { id: 'flows', 'aria-label': 'Shipments' },
      h('div.card-head', h('h2', 'What ships where'), h('div.actions',
        plans.length > 1 && segments('Plan', plans.map(({ name }, k) => [k, `For ${name}`]), (plan) => choose({ plan })),
        result.stageCosts && segments('Stage', [[0, 'Both stages'], [1, 'First'], [2, 'Second']], (stage) => choose({ stage })),
        search, order, segments('View', views.map((view) => [view, view]), (view) => choose({ view })))),
      body),
  };
}

/** @param {Solution} solution @returns {Record<string, (a: Api.Shipment, b: Api.Shipment) => number>} */
function ordersOf({ result, network }) {
  return {
    [network?.periods.length ? 'By period' : 'By source']: () => 0,
    'Largest first': (a, b) => b.quantity - a.quantity,
    [`${money(result).most} first`]: (a, b) => costOf(b) - costOf(a),
  };
}

/**
 * @typedef {object} Selection
 * @property {Api.Result} part the products and periods that are chosen
 * @property {Api.Shipment[]} plan their shipments
 * @property {Set<string> | null} found the places searched for
 * @property {Api.Shipment[]} shipments those of the plan that touch them
 */

/**
 * @param {Solution} solution
 * @param {Required<import('./links.js').Picks>} picks
 * @returns {Record<string, (selection: Selection) => Child>}
 */
function viewsOf({ result, outline, network }, picks) {
  const paints = senderPaints(result.shipments);
  const ranges = rangesOf(result);
  const camera = new Camera();
  const key = ranges?.key;
  /** @param {Api.Shipment[]} shipments */
  const links = (shipments) => (ranges ? ranges.mark(linksOf(shipments, paints), shipments) : linksOf(shipments, paints));
  /** @param {Api.Shipment[]} shipments @param {(page: Api.Shipment[]) => Child} draw */
  const pages = (shipments, draw) => paged(shipments, MAX_SIDE, 'shipments', draw);
  return {
    Map({ shipments, part, found }) {
      camera.frame(found && [...found, ...shipments.flatMap(({ from, to }) => [from, to])]);
      return network && map('Map', { globe: network.globe, spots: spotsOf(part, network), links: links(shipments), found }, { camera, picks, key });
    },
    Diagram({ shipments, plan }) {
      if (network) return diagram('Flows', links(shipments), { twoSided: false, picks, key });
      const { sent, received } = throughput(plan);
      return pages(shipments, (page) =>
        diagram('Flows', links(page), { twoSided: true, picks, key, whole: (name, sends) => (sends ? sent : received).get(name) }));
    },
    Table: ({ shipments, plan, found }) => pages(shipments, (page) =>
      shadedTable(page, { ...throughput(plan), result, ranges, outline: !found && plan.length <= MAX_SIDE ? outline : null })),
    List: ({ shipments }) => pages(shipments, (page) => scroller('The list', shipmentList(page, { result, ranges, ask: picks.lane }))),
  };
}

/**
 * The names that match, or null if nothing is asked for. A whole name finds that place alone, so that S1 does not
 * bring S10 with it.
 * @param {string} text
 * @param {string[]} names
 */
function find(text, names) {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return null;
  const tests = [
    (/** @type {string} */ name) => name === text,
    (/** @type {string} */ name) => name.toLowerCase() === wanted,
    (/** @type {string} */ name) => name.toLowerCase().includes(wanted),
  ];
  return new Set(tests.map((test) => names.filter(test)).find((matches) => matches.length > 0));
}

/** On paper, a picture has no tips to give its figures. @param {Api.Shipment[]} shipments @param {Solution} solution */
function largest(shipments, { result }) {
  const top = shipments.length > PRINTED ? shipments.toSorted((a, b) => b.quantity - a.quantity).slice(0, PRINTED) : shipments;
  return top.length > 0 && h('div.printed',
    h('h3', top.length < shipments.length ? `The ${number(PRINTED)} largest of ${count(shipments.length, 'shipment')}` : 'Shipments'),
    shipmentList(top, { result, ranges: rangesOf(result) }));
}
