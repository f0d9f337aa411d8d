// The small parts that every page is made of.
import { h, nodes, present, svg } from './dom.js';
import { count, moment } from './numbers.js';

/** @param {string | null} id @param {string} title @param {Child[]} content */
export function card(id, title, ...content) {
  return h('section.card', { id, 'aria-label': title }, h('h2', title), content);
}

/** @param {string} title @param {Child} text @param {Child[]} more */
export function empty(title, text, ...more) {
  return h('div.empty', h('h2', title), text && h('p', text), more);
}

/** @param {Tone} tone @param {string | null} title @param {Child[]} items */
export function notice(tone, title, items) {
  return items.length > 0
    && h('div.notice', { class: tone }, title && h('strong', title),
      items.length === 1 ? h('p', items[0]) : h('ul', { tabindex: 0 }, items.map((item) => h('li', item))));
}

/** @param {Api.Warning[]} list */
export const warnings = (list) => notice('warn', null, list.map((warning) => warning.message));

/** @param {unknown[]} faults */
export const toPutRight = (faults) => `${count(faults.length, 'thing')} to put right`;

/** Labelled figures. Those that are null or false are left out. @param {Record<string, Child>} entries */
export function figures(entries) {
  return h('dl.figures', Object.entries(entries).map(([label, value]) =>
    nodes(value).length > 0 && h('div', h('dt', label), h('dd', value))));
}

/**
 * A bar in parts.
 * @param {[Tone, number][]} parts each with its share of the whole
 * @param {Attributes} attributes
 */
export function meter(parts, attributes = { 'aria-hidden': 'true' }) {
  return h('div.meter', attributes,
    parts.map(([tone, share]) => h('span', { class: tone, '--share': Math.max(0, share) || 0 })));
}

/** @param {(LegendEntry | Absent)[]} entries */
export const legend = (entries) => h('ul.legend', present(entries).map(([classes, text, d = 'M-5-5h10v10h-10z']) =>
  h('li', svg('svg', { width: 14, height: 14, viewBox: '-7 -7 14 14', 'aria-hidden': 'true' }, svg('path.mark', { class: classes, d })), text)));

/** @param {string} instant */
export const time = (instant) => h('time', { datetime: instant, title: instant }, moment(instant));

/** A region that scrolls by itself, by keyboard too. @param {string} label @param {Child} [content] */
export const scroller = (label, content) => h('div.scroll', { tabindex: 0, role: 'region', 'aria-label': label }, content);

/**
 * A choice of one. The first is chosen to begin with.
 * @template T
 * @param {string} label
 * @param {[T, Child][]} choices each value with its text
 * @param {(value: T) => void} onChoose
 */
export function segments(label, choices, onChoose) {
  return h('div.segments', { role: 'radiogroup', 'aria-label': label },
    choices.map(([value, text], k) => h('label',
      h('input', { type: 'radio', name: label, value, checked: k === 0, onchange: () => onChoose(value) }),
      text)));
}

/**
 * A list to pick one from.
 * @param {string} label
 * @param {[string, string][]} choices each value with its text
 * @param {(value: string) => void} onChoose
 * @param {string} [chosen]
 */
export function picker(label, choices, onChoose, chosen) {
  const select = h('select', { 'aria-label': label },
    choices.map(([value, text]) => h('option', { value, selected: value === chosen }, text)));
  select.addEventListener('change', () => onChoose(select.value));
  return select;
}

/**
 * A table with a row for each item. The first column heads its row.
 * @template T
 * @param {(Column<NoInfer<T>> | Absent)[]} columns
 * @param {readonly T[]} items
 * @param {{kind?: string, keyOf?: (item: T) => string}} options
 */
export function rows(columns, items, { kind, keyOf } = {}) {
  const shown = present(columns);
  return h('table.rows', { class: kind },
    h('thead', h('tr', shown.map(([title, , ...classes]) => h('th', { scope: 'col', class: classes }, title)))),
    h('tbody', items.map((item) => h('tr', { 'data-key': keyOf?.(item) },
      shown.map(([, content, ...classes], k) =>
        h(k === 0 ? 'th' : 'td', { scope: k === 0 && 'row', class: classes }, content(item)))))));
}

/** @param {string} text */
export const unseen = (text) => h('span.unseen', text);

/**
 * A column of buttons that each open a what-if on their row.
 * @template T
 * @param {(item: T) => string} what it follows "What if"
 * @param {(item: T) => void} ask
 * @returns {Column<T>}
 */
export const askColumn = (what, ask) =>
  [unseen('Ask'), (item) => h('button.ask', { 'aria-label': `What if ${what(item)}?`, onclick: () => ask(item) }), 'asks'];

/**
 * A grid of cells under column names.
 * @param {string | null} kind
 * @param {(string | Element)[]} columns
 * @param {[string | number | Element, Child][]} lines each name with its cells
 */
export function grid(kind, columns, lines) {
  return h('table.grid', { class: kind },
    h('thead', h('tr', h('td'), columns.map((name) => heading(name, 'col')))),
    h('tbody', lines.map(([name, cells]) => h('tr', heading(name, 'row'), cells))));
}

/** @param {string | number | Element} name @param {string} scope */
const heading = (name, scope) => (name instanceof Element ? name : h('th', { scope, title: name }, name));
