// The form of a what-if: one change or several, solved from this job's plan and then shown beside it.
import { fill, h, present } from '../lib/dom.js';
import { picker } from '../lib/parts.js';
import { solveChanged } from '../lib/submit.js';
import { clipped, jobName, money } from '../lib/words.js';
import { KINDS } from './changes.js';
import { dialog, field } from './dialog.js';

/** @import { Solution } from '../result/solution.js' */
/** @import { Field, Kind, Subject } from './changes.js' */

/** A job's name may have 200 characters by default, and one that is not in the Basic Plane may count as two. */
const NAME_LETTERS = 100;
const SUGGESTED = 30;
let lists = 0;

/** Returns a function that opens the form on a change. @param {Solution} solution */
export function whatIf(solution) {
  /** @type {Set<Subject>} */
  const subjects = new Set();
  const list = h('div.stack');
  const more = h('button.small', { type: 'button', onclick: () => add({ kind: 'cost' }).querySelector('select')?.focus() }, 'Add another change');
  const open = dialog('what-if', 'What if…', [list, h('div', more)], () => solve(solution, [...subjects]));

  /** @param {Subject} subject */
  function add(subject) {
    subjects.add(subject);
    const row = changeRow(subject, solution, () => {
      subjects.delete(subject);
      row.remove();
      more.focus();
    });
    list.append(row);
    return row;
  }

  return (/** @type {Subject} */ { kind, from, to, mode, place }) => {
    subjects.clear();
    fill(list);
    const row = add({ kind, from, to, mode, place });
    open();
    if (from ?? place) [...row.querySelectorAll('input')].find(({ name }) => name === 'value')?.focus();
  };
}

/** @param {Solution} solution @param {Subject[]} subjects */
async function solve(solution, subjects) {
  const { job, result, network } = solution;
  const asked = subjects.map((subject) => {
    const fields = KINDS[subject.kind].fields.flatMap((name) => (subject[name] ? [[name, subject[name]]] : []));
    return /** @type {Subject} */ ({ kind: subject.kind, ...Object.fromEntries(fields) });
  });
  // A network with a place opened or closed is no longer a table, and so takes no textbook's method.
  const outgrowsTable = network && result.method !== 'given' && asked.some(({ kind }) => kind.endsWith('-place'));
  await solveChanged(job, {
    name: clipped(`${clipped(jobName(job), NAME_LETTERS / 2)} · ${asked.map((each) => KINDS[each.kind].words(each)).join(', ')}`, NAME_LETTERS),
    changes: await Promise.all(asked.map((each) => KINDS[each.kind].change(each, solution))),
    options: outgrowsTable ? { method: null, start: null } : undefined,
  }, '/compare');
}

/** @param {Subject} subject which it keeps up to date @param {Solution} solution @param {() => void} remove */
function changeRow(subject, solution, remove) {
  const fields = h('div.fields');
  const now = h('p.hint', { role: 'status' });
  const kinds = /** @type {Kind[]} */ (Object.keys(KINDS)).filter((kind) => kind !== 'open-place' || solution.result.openPlaces);
  const tell = () => fill(now, KINDS[subject.kind].now?.(subject, solution));

  function draw() {
    fill(fields, KINDS[subject.kind].fields.map((name) => control(name, subject, solution, (value) => {
      subject[name] = value;
      tell();
    })));
    tell();
  }

  draw();
  return h('div.change', { role: 'group', 'aria-label': 'A change' },
    h('div.card-head',
      picker('Kind of change', kinds.map((kind) => [kind, KINDS[kind].label]), (kind) => {
        subject.kind = /** @type {Kind} */ (kind);
        draw();
      }, subject.kind),
      h('button.small.remove', { type: 'button', onclick: remove }, 'Remove')),
    fields, now);
}

/**
 * A field of a change, or nothing where the problem has no such choice.
 * @param {Field} name
 * @param {Subject} subject
 * @param {Solution} solution
 * @param {(value: string) => void} set
 */
function control(name, subject, solution, set) {
  const { result, network } = solution;
  /** @param {string} label @param {string[]} names @param {string} [any] */
  function choice(label, names, any) {
    if (names.length < 2) return null;
    if (!any) subject[name] ??= names[0];
    return field(label, picker(label, present([any && '', ...names]).map((each) => [each, each || `${any}`]), set, subject[name]));
  }

  /** @param {string} label @param {string[]} names to suggest @param {Attributes} attributes */
  function typed(label, names, attributes = { required: true }) {
    const suggestions = h('datalist', { id: `names-${lists++}` });
    const input = h('input', { name, value: subject[name], autocomplete: 'off', list: names.length > 0 && suggestions.id, ...attributes });
    // A list of thousands would stall the browser.
    const suggest = () => fill(suggestions,
      names.filter((each) => each.toLowerCase().includes(input.value.toLowerCase())).slice(0, SUGGESTED).map((value) => h('option', { value })));
    input.addEventListener('focus', suggest);
    input.addEventListener('input', () => {
      set(input.value);
      suggest();
    });
    return field(label, input, suggestions);
  }

  switch (name) {
    case 'from': return typed('From', placeNames(solution, 'from'));
    case 'to': return typed('To', placeNames(solution, 'to'));
    case 'place': return typed('Place', placeNames(solution, subject.kind === 'demand' ? 'to' : 'from'));
    case 'mode': return network && typed('Mode, if several', [...new Set(present(result.shipments.map(({ mode }) => mode)))], {});
    case 'product': return choice('Product', network?.products ?? [], 'Each');
    case 'period': return choice('Period', network?.periods ?? [], 'Each');
    case 'objective': return choice('Objective', result.objectives?.map((each) => each.name) ?? []);
    default: return typed(`New ${subject.kind === 'cost' ? money(result).noun : subject.kind}`, [], { required: true, placeholder: '5, or (4, 5, 8)' });
  }
}

/** @param {Solution} solution @param {'from' | 'to'} end */
function placeNames({ result, outline, network }, end) {
  if (network) return [...network.sites.keys()];
  const outlined = outline && !outline.lists ? outline[end === 'from' ? 'sources' : 'destinations'].shown : [];
  return [...new Set([
    ...outlined.map(({ name }) => name),
    ...result.shipments.map((each) => each[end]),
    ...Object.keys(end === 'from' ? result.unusedSupply : result.unmetDemand),
  ])];
}
