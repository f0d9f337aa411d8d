// The small parts that every page is made of.
import { h, present } from './dom.js';
import { moment } from './numbers.js';

export function card(id, title, ...content) {
  return h('section.card', { id, 'aria-label': title }, h('h2', title), content);
}

export function empty(title, text, ...more) {
  return h('div.empty', h('h2', title), text && h('p', text), more);
}

export function notice(tone, title, items) {
  return items.length > 0
    && h('div.notice', { class: tone }, title && h('strong', title),
      items.length === 1 ? h('p', items[0]) : h('ul', { tabindex: 0 }, items.map((item) => h('li', item))));
}

export const warnings = (list) => notice('warn', null, list.map((warning) => warning.message));

/** Labelled figures, from `{label: value}`. Those that are null or false are left out. */
export function figures(entries) {
  return h('dl.figures', Object.entries(entries).map(([label, value]) =>
    present([value]).length > 0 && h('div', h('dt', label), h('dd', value))));
}

/** A bar in parts, each `[tone, share of the whole]`. */
export function meter(parts, attributes = { 'aria-hidden': 'true' }) {
  return h('div.meter', attributes,
    parts.map(([tone, share]) => h('span', { class: tone, '--share': Math.max(0, share) || 0 })));
}

/** A list of `[tone, text]`. */
export const legend = (entries) =>
  h('ul.legend', present(entries.map((entry) => entry && h('li', { class: entry[0] }, entry[1]))));

export const time = (instant) => h('time', { datetime: instant, title: instant }, moment(instant));

/** A region that scrolls by itself, by keyboard too. */
export const scroller = (label, content) => h('div.scroll', { tabindex: 0, role: 'region', 'aria-label': label }, content);

/** A choice of one among `[value, text]`. The first is chosen to begin with. */
export function segments(label, choices, onChoose) {
  return h('div.segments', { role: 'radiogroup', 'aria-label': label },
    choices.map(([value, text], k) => h('label',
      h('input', { type: 'radio', name: label, value, checked: k === 0, onchange: () => onChoose(value) }),
      text)));
}

/**
 * A table with a row for each item. A column is `[title, item => content, ...classes]`, and the
 * first heads its row. A column that is false is left out.
 */
export function rows(columns, items, { kind, keyOf } = {}) {
  const shown = columns.filter(Boolean);
  return h('table.rows', { class: kind },
    h('thead', h('tr', shown.map(([title, , ...classes]) => h('th', { scope: 'col', class: classes }, title)))),
    h('tbody', items.map((item) => h('tr', { 'data-key': keyOf?.(item) },
      shown.map(([, content, ...classes], k) =>
        h(k === 0 ? 'th' : 'td', { scope: k === 0 && 'row', class: classes }, content(item)))))));
}

export const unseen = (text) => h('span.unseen', text);

/** A grid of cells under column names. Each line is `[its name, its cells]`. */
export function grid(kind, columns, lines) {
  return h('table.grid', { class: kind },
    h('thead', h('tr', h('td'), columns.map((name) => heading(name, 'col')))),
    h('tbody', lines.map(([name, cells]) => h('tr', heading(name, 'row'), cells))));
}

const heading = (name, scope) => (name instanceof Element ? name : h('th', { scope, title: name }, name));
