// Has the service check the request after each change, and a cell while it is typed. The editor knows no rule itself.
import { previewOf, Refusal, requestFile } from '../lib/api.js';
import { byId, fill } from '../lib/dom.js';
import { Latest } from '../lib/latest.js';
import { warnings } from '../lib/parts.js';
import { report } from '../lib/trouble.js';
import { sizes } from '../problem/outline.js';
import * as options from '../start/options.js';
import { readTexts, writeBlock } from './cells.js';
import { showCell } from './controls.js';
import { faultAt, faultList, placeFaults } from './faults.js';
import { Change } from './json.js';
import { sheetsOf } from './sheets.js';
import { faultOf, isText, read, valueFrom } from './values.js';

/** @typedef {import('./workbook.js').Workbook} Workbook */

/** @param {string} json @param {AbortSignal} signal */
const ask = (json, signal) => previewOf([requestFile(json)], options.overrides(), signal);

/**
 * False if it fails, or is given up for a later one.
 * @template T
 * @param {Latest} latest
 * @param {(signal: AbortSignal) => Promise<T>} check
 * @returns {Promise<T | false>}
 */
const run = (latest, check) => check(latest.restart()).catch((failure) => {
  if (failure.name !== 'AbortError') report(failure);
  return false;
});

/** @param {number} millis @param {AbortSignal} signal */
async function pause(millis, signal) {
  await new Promise((resolve) => setTimeout(resolve, millis));
  signal.throwIfAborted();
}

/** A large request is dear to check, and so waits for a longer lull in the typing. @param {Workbook} book */
const lull = (book) => Math.min(1500, 150 + book.copy.json.length / 4000);

const wholeCheck = new Latest();
const cellCheck = new Latest();

/** Resolves to whether the request can be solved. @param {Workbook} book @param {boolean} [atOnce] @returns {Promise<boolean>} */
export function checkRequest(book, atOnce) {
  const card = byId('check');
  card.ariaBusy = 'true';
  return run(wholeCheck, async (signal) => {
    try {
      await pause(atOnce ? 0 : lull(book), signal);
      const putValues = await readTexts(book.copy.request);
      signal.throwIfAborted();
      // That is a change, which calls for a check of its own.
      if (book.copy.amend(putValues)) return await checkRequest(book, true);
      const reply = await ask(book.copy.json, signal);
      signal.throwIfAborted();
      show(book, reply);
      return reply.outline != null;
    } finally {
      if (!signal.aborted) card.ariaBusy = 'false';
    }
  });
}

/** @param {Workbook} book @param {Preview} reply */
function show(book, { outline, faults, warnings: doubts }) {
  if (outline) options.adopt(outline);
  book.mark(options.markFaults(faults));
  fill(byId('check'), warnings(doubts), outline && sizes(outline), faultList(book.faults, (fault) => goToFault(book, fault)));
  options.showVerdict(outline != null);
}

/** @param {Workbook} book @param {PlacedFault} fault */
export function goToFault(book, { spots }) {
  const { sheet, row, column } = spots.find((spot) => spot.sheet.id === book.sheet.id) ?? spots[0];
  book.goTo({ sheet: sheet.id, row, column });
  book.grid.focus();
}

/** Says what is wrong with the text being typed: first by itself, and then in the request that it would make. @param {Workbook} book */
export function checkTyping(book) {
  const { input, sheet, spot: { row, column } } = book;
  const cell = sheet.cell(row, column);
  cellCheck.restart();
  if (!input || !cell) return;
  const text = input.value;
  /** @param {string} [fault] */
  const say = (fault) => {
    input.ariaInvalid = `${fault != null}`;
    showCell({ name: sheet.label(row, column), text, value: valueFrom(text, cell.kind), hint: cell.hint, fault });
  };
  say();
  run(cellCheck, async (signal) => {
    await pause(150, signal);
    if (isText(valueFrom(text, cell.kind), cell.kind)) await read([text], cell.kind);
    signal.throwIfAborted();
    const fault = faultOf(valueFrom(text, cell.kind), cell.kind);
    say(fault);
    if (fault || !text) return;
    await pause(lull(book), signal);
    const change = new Change(book.copy.request);
    try {
      writeBlock(change, sheet, { top: row, bottom: row, left: column, right: column }, [[text]]);
    } catch (failure) {
      if (failure instanceof Refusal) return say(failure.message);
      throw failure;
    }
    const { faults } = await ask(JSON.stringify(change.request), signal);
    signal.throwIfAborted();
    say(faultAt(placeFaults(change.request, sheetsOf(change.request), faults), sheet, row, column)?.detail);
  });
}
