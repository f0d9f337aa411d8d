// The start page: has each change understood by the service, shows the outcome, and submits.
import { importButton } from '../import/open.js';
import { previewOf, Refusal } from '../lib/api.js';
import { byId, fill, h } from '../lib/dom.js';
import { Latest } from '../lib/latest.js';
import { warnings } from '../lib/parts.js';
import { compare, solve, solveAll } from '../lib/submit.js';
import { attempt, clearTrouble, report } from '../lib/trouble.js';
import { outlineView } from '../problem/outline.js';
import { editButton, showDrafts } from './editing.js';
import { faultsView } from './faults.js';
import * as input from './input.js';
import * as options from './options.js';

const TYPING_PAUSE = 250;
const preview = byId('preview');
let timer = 0;
const reading = new Latest();
/** Resolves to whether the latest input can be submitted. */
let latest = Promise.resolve(false);
/** Whether the preview shows the outline of the present input. */
let outlined = false;
/** Several files are a batch, unless the service finds that they are the parts of one problem. */
let isBatch = false;

/** @param {boolean | null} isReady */
function say(isReady) {
  options.showVerdict(isReady);
  preview.ariaBusy = 'false';
}

function readSoon() {
  clearTimeout(timer);
  preview.ariaBusy = 'true';
  timer = setTimeout(readNow, TYPING_PAUSE);
}

function readNow() {
  clearTimeout(timer);
  timer = 0;
  preview.ariaBusy = 'true';
  latest = read(reading.restart()).catch((failure) => {
    if (failure.name !== 'AbortError') {
      report(failure);
      say(null);
    }
    return false;
  });
  return latest;
}

/** @param {AbortSignal} signal */
async function read(signal) {
  await prepared;
  const files = input.files();
  preview.hidden = files.length === 0;
  const asks = files.length > 0 && !input.isNamedBatch();
  if (asks && !outlined && !preview.querySelector('.scroll')) fill(preview, h('p.quiet', 'Reading…'));
  const reply = asks ? await previewOf(files, options.overrides(), signal) : null;
  signal.throwIfAborted();
  isBatch = reply?.batch ?? files.length > 0;
  byId('compare').hidden = isBatch;
  if (!reply || isBatch) {
    options.markFaults([]);
    fill(preview, h('h2', 'A batch'), h('p.quiet', 'Each problem becomes a job. One that cannot be read fails alone, and says why.'));
    say(null);
    return isBatch;
  }
  const edit = await editButton(files, reply);
  signal.throwIfAborted();
  clearTrouble();
  show(reply, edit);
  return Boolean(reply.outline);
}

/** @param {Preview} reply @param {Child} edit */
function show({ outline, faults, excerpts, warnings: doubts, blocks }, edit) {
  const toSheets = blocks.length + excerpts.length > 0 && importButton(() => ({ files: input.files(), options: options.overrides() }));
  const elsewhere = options.markFaults(faults);
  if (outline) {
    options.adopt(outline);
    fill(preview, h('div.card-head', h('h2', 'As understood'), edit), warnings(doubts), outlineView(outline), toSheets);
    outlined = true;
  } else if (elsewhere.length > 0 || !outlined) {
    fill(preview, h('div.card-head', h('h2', 'Not understood yet'), edit), faultsView(faults, excerpts), toSheets);
    outlined = false;
  }
  say(outline != null);
}

/** @param {(files: File[], options: Record<string, string>) => Promise<void>} send */
function submitting(send) {
  return attempt(async () => {
    if (input.files().length === 0) {
      byId('text').focus();
      throw new Refusal(400, 'There is no problem yet. Paste a table, drop a file or pick an example.');
    }
    // A refusal is read again, since a file may have been corrected meanwhile.
    if ((!timer && await latest) || await readNow()) await send(input.files(), options.forSolving());
    else /** @type {HTMLElement} */ (document.querySelector('[aria-invalid]') ?? preview).focus();
  });
}

byId('options').addEventListener('submit', submitting((...what) => (isBatch ? solveAll : solve)(...what)));
byId('compare').addEventListener('click', submitting(compare));
addEventListener('pageshow', showDrafts);
const prepared = options.prepare(readSoon);
input.listen({
  onNew(preset) {
    outlined = false;
    preview.hidden = input.files().length === 0;
    preview.ariaBusy = 'true';
    fill(preview);
    latest = prepared.then(() => {
      options.restart(preset);
      return readNow();
    });
  },
  onEdit() {
    outlined = false;
    readSoon();
  },
});
