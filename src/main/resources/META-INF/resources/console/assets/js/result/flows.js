// The shipments, searched, ordered and paged, in a choice of three views.
import { fill, h } from '../lib/dom.js';
import { fuzzy, number, totals } from '../lib/numbers.js';
import { paged } from '../lib/paged.js';
import { empty, rows, scroller, segments } from '../lib/parts.js';
import { diagram } from './diagram.js';
import { shadedTable } from './shaded-table.js';

/** As many as a diagram can label. */
const PAGE = 60;
const VIEWS = { Diagram: diagram, Table: shadedTable, List: list };
const ORDERS = {
  'By source': () => 0,
  'Largest first': (a, b) => b.quantity - a.quantity,
  'Costliest first': (a, b) => b.quantity * b.unitCost - a.quantity * a.unitCost,
};

export function flows(result, outline) {
  if (result.shipments.length === 0) return null;
  const plans = result.objectives?.[0].shipments ? result.objectives : [result];
  const chosen = { view: 'Diagram', plan: 0, stage: 0, order: 'By source' };
  const body = h('div');
  const search = h('input', { type: 'search', placeholder: 'Find a place', 'aria-label': 'Find a place', oninput: draw });

  const choose = (what) => (value) => {
    chosen[what] = value;
    draw();
  };

  function pick(name) {
    search.value = search.value === name ? '' : name;
    draw();
    search.scrollIntoView({ block: 'nearest' });
  }

  function draw() {
    const plan = plans[chosen.plan].shipments.filter(({ stage }) => !chosen.stage || stage === chosen.stage);
    const shipments = matching(plan, search.value).sort(ORDERS[chosen.order]);
    const context = {
      pick,
      outline: shipments.length === plan.length && plan.length <= PAGE ? outline : null,
      sent: totals(plan, (each) => each.from, (each) => each.quantity),
      received: totals(plan, (each) => each.to, (each) => each.quantity),
    };
    fill(body, shipments.length === 0
      ? empty('No shipment matches', 'No place of that name sends or receives anything here.')
      : paged(shipments, PAGE, 'shipments', (page) => VIEWS[chosen.view](page, context)));
  }

  draw();
  return h('section.card', { id: 'flows', 'aria-label': 'Shipments' },
    h('div.card-head', h('h2', 'What ships where'), h('div.actions',
      plans.length > 1 && segments('Plan', plans.map(({ name }, k) => [k, `For ${name}`]), choose('plan')),
      result.stageCosts && segments('Stage', [[0, 'Both stages'], [1, 'First'], [2, 'Second']], choose('stage')),
      search,
      result.shipments.length > PAGE
        && h('select', { 'aria-label': 'Order', onchange: ({ target }) => choose('order')(target.value) },
          Object.keys(ORDERS).map((order) => h('option', order))),
      segments('View', Object.keys(VIEWS).map((view) => [view, view]), choose('view')))),
    body);
}

/** A whole name finds that place alone, so that S1 does not bring S10 with it. */
function matching(shipments, text) {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return [...shipments];
  const where = (test) => shipments.filter(({ from, to }) => test(from.toLowerCase()) || test(to.toLowerCase()));
  const exact = where((name) => name === wanted);
  return exact.length > 0 ? exact : where((name) => name.includes(wanted));
}

function list(shipments) {
  const [first] = shipments;
  return scroller('Shipments', rows([
    ['From', (each) => each.from],
    ['To', (each) => each.to],
    first.stage && ['Stage', (each) => each.stage, 'number'],
    ['Quantity', (each) => number(each.quantity), 'number'],
    first.fuzzyQuantity && ['As a fuzzy number', (each) => fuzzy(each.fuzzyQuantity), 'number', 'wide'],
    ['Each', (each) => number(each.unitCost), 'number'],
    ['Cost', (each) => number(each.quantity * each.unitCost), 'number'],
  ], shipments));
}
