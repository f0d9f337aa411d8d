// The Import page: has the files read after each change, and shows that reading on their sheets.
import { hasBadCells, openFilesInEditor } from '../edit/open.js';
import { form, post, Refusal } from '../lib/api.js';
import { byId, fill, h, one } from '../lib/dom.js';
import { acceptDrops, onPicked, saveFile } from '../lib/files.js';
import { Latest } from '../lib/latest.js';
import { solve } from '../lib/submit.js';
import { attempt, clearTrouble, report } from '../lib/trouble.js';
import { outlineView } from '../problem/outline.js';
import { select, selection, showSheets } from './book.js';
import { blocksView, entriesView, remarksView, standing } from './findings.js';
import { keepImport, keptImport } from './kept.js';
import { asJson, command, entriesOf, fileName, isMapping, withEntry } from './mapping.js';
import { prefix, rangeOf, withoutNames } from './ranges.js';
import { offerRoles } from './roles.js';

const hintForm = one('#hints', HTMLFormElement);
const fields = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...hintForm.elements]);
/** @type {File[]} */
let files = [];
/** @type {Placed<RoleChoice>[]} */
let entries = [];
/** @type {SheetView[]} */
let sheets = [];
const reading = new Latest();

const hints = () => Object.fromEntries(fields.map(({ name, value }) => [name, value.trim()]).filter(([, value]) => value));
const mapping = () => asJson(entries.map(({ about }) => about));
const options = () => ({ ...hints(), ...(entries.length > 0 && { mapping: mapping() }) });

/** @param {RoleChoice[]} choices */
function adopt(choices) {
  entries = choices.map((about) => ({ about, areas: [] }));
}

async function read() {
  const signal = reading.restart();
  showChoices();
  if (files.length > 0) byId('work').ariaBusy = 'true';
  const kept = keepImport({ files, options: options() }).catch(report);
  try {
    if (files.length > 0) show(await post('/console/sheets', await form(files, options()), signal));
  } catch (failure) {
    if (signal.aborted) return;
    report(failure);
    fill(byId('standing'), 'Not read');
    fill(byId('outcome'), h('h2', 'Not read'), h('button', { onclick: attempt(read) }, 'Try again'));
  }
  await kept;
  if (!signal.aborted) byId('work').ariaBusy = 'false';
}

/** Reads again after a change, even while an earlier reading is under way. */
function changed() {
  clearTrouble();
  read();
}

function showChoices() {
  byId('drop').hidden = files.length > 0;
  byId('work').hidden = files.length === 0;
  byId('clear').hidden = files.length + entries.length === 0;
  byId('save').hidden = entries.length === 0;
  fill(byId('chosen-files'), files.map((file) => h('li', file.name || 'Pasted text',
    h('button.small', { 'aria-label': `Remove ${file.name}`, onclick: () => removeFile(file) }, '×'))),
  files.length === 0 && entries.length > 0 && h('li', 'A mapping, waiting for its files'));
  fill(byId('mapping'), entriesView(entries, removeEntry),
    entries.length > 0 && files.length > 0 && files.every(({ name }) => name) && h('p.hint', 'Once it is saved:', h('code', command(files, hints()))));
}

/** @param {SheetsPreview} preview */
function show(preview) {
  const { outline } = preview;
  sheets = preview.sheets;
  for (const entry of entries) {
    entry.areas = preview.mapping.find(({ about }) => about.where === entry.about.where)?.areas ?? [];
  }
  showChoices();
  showSheets(preview);
  fill(byId('standing'), standing(preview));
  fill(byId('outcome'), h('h2', standing(preview)), remarksView(preview), h('div.actions',
    outline && h('button.primary', { onclick: attempt(() => solve(files, options())) }, 'Solve'),
    (outline != null || hasBadCells(preview.faults.map(({ about }) => about)))
      && h('button', { onclick: attempt(() => openFilesInEditor(files, options(), outline != null)) }, 'Open in the editor')));
  fill(byId('blocks'), blocksView(preview));
  fill(byId('preview'), outline && [h('h2', 'As understood'), outlineView(outline)]);
}

/** A file takes the place of one with its name. @param {File[]} dropped */
async function add(dropped) {
  const mapped = dropped.find(isMapping);
  const added = dropped.filter((file) => !isMapping(file));
  const staying = files.filter(({ name }) => !added.some((file) => file.name === name));
  if (staying.length === 1 && added.length > 0 && sheets.length === 1 && !sheets[0].name) {
    // The ranges of a lone text file have not had to name it.
    entries.filter(({ areas }) => areas.length > 0).forEach(({ about }) => {
      about.where = about.where.includes('!') ? about.where : prefix(staying[0].name) + about.where;
    });
  }
  files = [...staying, ...added];
  try {
    if (mapped) adopt(await entriesOf(mapped));
  } finally {
    await read();
  }
}

/** @param {File} file */
function removeFile(file) {
  files = files.filter((each) => each !== file);
  byId('choose').focus();
  changed();
}

/** @param {Placed<RoleChoice>} entry */
function removeEntry(entry) {
  entries = entries.filter((each) => each !== entry);
  byId('load').focus({ preventScroll: true });
  changed();
}

/** @param {string} role @param {boolean} isOfFigures */
function give(role, isOfFigures) {
  const { text, area: selected } = selection();
  if (!text) {
    report(new Refusal(400, 'Select some cells first, or type their range or their heading.'));
    return;
  }
  const area = selected && isOfFigures ? withoutNames(selected, sheets[selected.sheet]) : selected;
  entries = withEntry(entries, { about: { role, where: area ? rangeOf(area, sheets) : text }, areas: area ? [area] : [] });
  select(null);
  changed();
}

offerRoles(give);
acceptDrops((dropped) => attempt(() => add(dropped))());
onPicked(byId('choose'), one('#files', HTMLInputElement), (picked) => attempt(() => add(picked))());
onPicked(byId('load'), one('#mapping-file', HTMLInputElement), ([file]) => attempt(async () => {
  adopt(await entriesOf(file));
  await read();
})());
byId('save').addEventListener('click', () => saveFile(fileName(files), mapping(), 'application/json'));
byId('clear').addEventListener('click', () => {
  [files, entries] = [[], []];
  hintForm.reset();
  select(null);
  byId('choose').focus();
  changed();
});
hintForm.addEventListener('change', changed);
hintForm.addEventListener('submit', (event) => event.preventDefault());

const earlier = await keptImport();
try {
  files = earlier.files.filter((file) => !isMapping(file));
  for (const field of fields) field.value = earlier.options[field.name] ?? field.value;
  // A fault in one of the fields must not cost the mapping.
  const others = Object.entries(earlier.options).filter(([name]) => !hintForm.elements.namedItem(name));
  if (earlier.files.some(isMapping) || others.length > 0) {
    adopt(await entriesOf(earlier.files.find(isMapping) ?? new File(['{}'], 'mapping.json'), Object.fromEntries(others)));
  }
} finally {
  await read();
}
