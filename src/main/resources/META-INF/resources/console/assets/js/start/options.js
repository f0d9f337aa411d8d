// The form of options. It shows what the problem itself asks for, and sends only what overrides that.
import { call } from '../lib/api.js';
import { byId, fill, h, one } from '../lib/dom.js';
import { methodName } from '../lib/words.js';

const FAMILIES = { exact: 'Reach the optimum', constructive: 'Build one plan, by a textbook rule', check: 'Solve nothing' };
/** Up to this many cells, a tableau for every step is worth keeping. */
const CLASSROOM_CELLS = 900;

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

const form = one('#options', HTMLFormElement);
const fields = /** @type {Control[]} */ ([...form.querySelectorAll('[name]')]);
/** @param {string} name */
const field = (name) => /** @type {Control} */ (form.elements.namedItem(name));
/** The label that holds a control, and is hidden with it. @param {Control} control */
const holder = (control) => /** @type {HTMLElement} */ (control.closest('.field'));
/** @type {Map<string, string>} */
const summaries = new Map();
/** @type {Set<string>} */
const touched = new Set();
let advisedHistory = false;

/** @param {() => void} onChange */
export async function prepare(onChange) {
  /** @type {{items: Api.Method[]}} */
  const { items } = await call('/v1/methods');
  items.forEach((method) => summaries.set(method.name, method.summary));
  /** @param {Api.Method[]} methods @param {string} [usual] */
  const choices = (methods, usual) => methods.map(({ name }) =>
    h('option', { value: name, selected: name === usual }, methodName(name)));
  fill(field('start'), choices(items.filter((method) => method.family !== 'exact'), 'vogel'));
  fill(field('method'), Object.entries(FAMILIES).map(([family, label]) =>
    h('optgroup', { label }, choices(items.filter((method) => method.family === family)))));
  for (const each of fields) {
    each.addEventListener('options' in each ? 'change' : 'input', () => {
      touched.add(each.name);
      arrange();
      onChange();
    });
  }
  restart({});
}

/** Forgets every choice, for another problem. @param {Record<string, string>} options */
export function restart(options) {
  form.reset();
  touched.clear();
  advisedHistory = false;
  for (const each of fields.filter(({ name }) => name in options)) {
    set(each, options[each.name] || ('options' in each ? initial(each) : ''));
    touched.add(each.name);
  }
  holder(field('compromise')).hidden = !touched.has('compromise');
  arrange();
}

/** Shows the options that the problem was understood to have. @param {Outline} outline */
export function adopt(outline) {
  // A network has no tableau.
  const cells = outline.lists ? Infinity : outline.sources.count * outline.destinations.count;
  advisedHistory = cells <= CLASSROOM_CELLS && !outline.options.history;
  holder(field('compromise')).hidden = outline.lists != null || outline.objectives.length < 2;
  showOwn({ name: outline.name, history: advisedHistory ? 'full' : null, ...outline.options });
}

/** Shows a problem's own options, in the fields that have not been changed. @param {Record<string, string | null>} values */
export function showOwn(values) {
  fields.filter(({ name }) => !touched.has(name)).forEach((each) => set(each, values[each.name] ?? initial(each)));
  arrange();
}

/** What overrides the problem's own options. An empty value unsets one. */
export function overrides() {
  /** @type {Record<string, string>} */
  const values = {};
  for (const each of fields) {
    const [governor] = condition(each);
    if (!touched.has(each.name) && !touched.has(governor)) continue;
    const unset = each.closest('[hidden]') || ('options' in each && each.value === initial(each));
    const value = unset ? '' : each.value.trim();
    // A name, or a way to read the file, is simply left out when it is not given.
    if (value || !each.closest('[data-optional]')) values[each.name] = value;
  }
  return values;
}

/** The overrides, and a full history for a small problem unless it has been told otherwise. */
export const forSolving = () => ({ ...(advisedHistory && { history: 'full' }), ...overrides() });

/** Says whether the problem can be solved, or with null, nothing. @param {boolean | null} isReady */
export const showVerdict = (isReady) =>
  fill(byId('verdict'), isReady != null && (isReady ? 'Ready to solve.' : 'Put right what is marked, and then solve.'));

/** Writes each fault about an option under its field, and returns the others. @param {Api.Fault[]} faults */
export function markFaults(faults) {
  form.querySelectorAll('.fault').forEach((note) => note.remove());
  fields.forEach((each) => each.removeAttribute('aria-invalid'));
  return faults.filter(({ pointer, detail }) => {
    const culprit = fields.find(({ name }) => `${pointer}/`.startsWith(name === 'name' ? '/name/' : `/options/${name}/`));
    if (!culprit || culprit.closest('[hidden]')) return true;
    culprit.setAttribute('aria-invalid', 'true');
    culprit.after(h('span.fault', detail));
    culprit.closest('details')?.setAttribute('open', '');
    return false;
  });
}

/** @param {Control} each @returns {[string, string[]]} */
function condition(each) {
  const [governor, values] = holder(each).dataset.when?.split('=') ?? ['', ''];
  return [governor, values.split(',')];
}

function arrange() {
  for (const each of fields) {
    const [governor, values] = condition(each);
    if (governor) holder(each).hidden = !values.includes(field(governor).value);
  }
  fill(byId('method-summary'), summaries.get(field('method').value));
}

/** @param {Control} each */
function initial(each) {
  return 'options' in each ? ([...each.options].find((option) => option.defaultSelected) ?? each.options[0]).value : each.defaultValue;
}

/** @param {Control} each @param {string} value */
function set(each, value) {
  if ('options' in each && ![...each.options].some((option) => option.value === value)) each.add(new Option(value));
  each.value = value;
}
