// The editor's page: opens a draft, keeps each change, and submits.
import { Refusal, requestFile, requestOf } from '../lib/api.js';
import { byId, fill, h, one } from '../lib/dom.js';
import { saveFile } from '../lib/files.js';
import { empty } from '../lib/parts.js';
import { compare, solve } from '../lib/submit.js';
import { attempt, report } from '../lib/trouble.js';
import * as options from '../start/options.js';
import { checkRequest, checkTyping, goToFault } from './checks.js';
import { loadDraft, newId, saveDraft } from './drafts.js';
import { isObject, requestIn } from './json.js';
import { MAX_REQUEST_LENGTH, understood } from './open.js';
import { BLANKS } from './sheets.js';
import { textOf } from './values.js';
import { Workbook } from './workbook.js';
import { WorkingCopy } from './working-copy.js';

const query = new URLSearchParams(location.search);
const id = query.get('draft') ?? newId();
const nameField = one('[name=name]', HTMLInputElement);

/** @typedef {{request: JsonObject | null, overrides?: Record<string, string>, steps?: SavedSteps}} Beginning */

/** A draft, a job's request or a blank. @returns {Promise<Beginning>} */
async function beginning() {
  const [job, blank] = [query.get('job'), query.get('blank') ?? 'table'];
  if (job) {
    const file = await requestOf(job);
    return { request: file.size <= MAX_REQUEST_LENGTH ? requestIn(await file.text()) : null };
  }
  if (!query.has('draft')) return { request: Object.hasOwn(BLANKS, blank) ? BLANKS[blank] : null };
  const kept = await loadDraft(id);
  return { request: kept && requestIn(kept.request), overrides: kept?.draft.options, steps: kept?.steps };
}

/** @param {JsonObject} request @param {Beginning} beginning */
async function edit(request, { overrides = {}, steps }) {
  const copy = new WorkingCopy(request, steps, () => {
    book.refresh();
    changed();
  });
  const book = new Workbook(copy, {
    onMove: noteSpot,
    onType() {
      noteSpot();
      checkTyping(book);
    },
  });

  function changed() {
    keep(copy).catch(report);
    checkRequest(book);
  }

  // What is being typed is in no draft yet, and sessionStorage takes it at once.
  function noteSpot() {
    sessionStorage.setItem('editing', JSON.stringify({ id, ...book.spot, typed: book.input?.value }));
  }

  /** @type {Partial<Spot> & {id?: string, typed?: string}} */
  const left = JSON.parse(sessionStorage.getItem('editing') ?? '{}');
  await Promise.all([options.prepare(changed), book.grid.ready]);
  options.restart(overrides);
  const own = Object.entries(isObject(request.options) ? request.options : {})
    .map(([name, value]) => [name, value == null ? null : typeof value === 'boolean' ? `${value}` : [value].flat().map(textOf).join(',')]);
  options.showOwn({ ...Object.fromEntries(own), name: textOf(request.name) });
  showName();
  listen(book);
  byId('editor').ariaBusy = 'false';
  book.goTo(left.id === id ? left : {});
  book.grid.holder.focus({ preventScroll: true });
  if (left.id === id && left.typed != null) book.grid.edit(left.typed);
  fill(byId('kept'), 'A draft, kept in this browser as you type');
  checkRequest(book, true);
}

function showName() {
  fill(byId('name'), nameField.value || 'Unnamed problem');
  document.title = `${nameField.value || 'Edit'} · Cartage`;
}

/** A blank or a job becomes a draft with its first change. @param {WorkingCopy} copy */
async function keep(copy) {
  showName();
  const saved = saveDraft({ id, name: nameField.value || null, options: options.overrides() }, copy.json, copy.savedSteps);
  if (!query.has('draft')) history.replaceState(null, '', `?draft=${id}`);
  query.set('draft', id);
  await saved;
}

/** @param {Workbook} book */
function listen(book) {
  /** @param {typeof solve} submit */
  const submitting = (submit) => attempt(async () => {
    book.grid.finish();
    if (await checkRequest(book, true)) return submit([requestFile(book.copy.json)], options.forSolving());
    // The check was given up for a later change, and the focus is where that was made.
    if (byId('check').ariaBusy === 'true') return;
    const first = book.faults.find(({ spots }) => spots.length > 0);
    if (first) goToFault(book, first);
    else /** @type {HTMLElement} */ (document.querySelector('#options [aria-invalid]') ?? byId('check')).focus();
  });
  byId('options').addEventListener('submit', submitting(solve));
  byId('compare').addEventListener('click', submitting(compare));
  byId('download').addEventListener('click', attempt(() => download(book)));
  byId('grid').addEventListener('input', () => query.has('draft') || keep(book.copy).catch(report));
  byId('undo').addEventListener('click', () => book.travel(true));
  byId('redo').addEventListener('click', () => book.travel(false));
  document.addEventListener('keydown', (event) => {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
    // A field has an undo of its own.
    if ((key !== 'z' && key !== 'y') || document.activeElement?.matches('#options input')) return;
    event.preventDefault();
    book.travel(key === 'z' && !event.shiftKey);
  });
}

/** The service writes in the options that were changed, which it can do only for a valid request. @param {Workbook} book */
async function download(book) {
  const overrides = options.overrides();
  const isValid = await checkRequest(book, true);
  const { json } = book.copy;
  const hasOverrides = Object.keys(overrides).length > 0;
  const content = isValid && hasOverrides ? await understood([requestFile(json)], overrides) : json;
  saveFile(`${nameField.value || 'problem'}.json`, content, 'application/json');
  if (hasOverrides && !isValid) {
    throw new Refusal(400, 'The file has your cells, but not the options that you changed. Put right what is marked, and download it again.');
  }
}

const begun = await beginning().catch(report);
if (begun?.request) await edit(begun.request, begun);
else {
  const job = query.get('job');
  byId('download').hidden = true;
  byId('editor').replaceWith(h('section.card', job
    ? empty('Nothing to edit here', 'The request is too large for the editor, or is no JSON.', h('a.button', { href: `/?job=${encodeURIComponent(job)}` }, 'Open it on Start'))
    : empty('No such draft', 'A draft is kept only in the browser in which it was made, until it is discarded.', h('a.button', { href: '/' }, 'Start'))));
}
