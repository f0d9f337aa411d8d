// The start page's ways into the editor: the problem at hand, and the drafts that this browser keeps.
import { discardDraft, listDrafts } from '../edit/drafts.js';
import { hasBadCells, openFilesInEditor, openInEditor } from '../edit/open.js';
import { byId, fill, h } from '../lib/dom.js';
import { rows, time, unseen } from '../lib/parts.js';
import { attempt } from '../lib/trouble.js';
import * as options from './options.js';

/** JSON goes to the editor as it is written, faults and all. Any other file goes as it is understood. @param {File[]} files @param {Preview} reply */
export async function editButton(files, { outline, faults }) {
  const [file] = files;
  const isJson = files.length === 1 && /^\s*\{/.test(await file.slice(0, 200).text());
  const open = async () => (isJson
    ? openInEditor(await file.text(), options.overrides())
    : openFilesInEditor(files, options.overrides(), outline != null));
  const opens = outline != null
    || (isJson ? await file.text().then(JSON.parse).then(() => true, () => false) : hasBadCells(faults.map(({ detail }) => detail)));
  return opens && h('button.small', { onclick: attempt(open) }, 'Edit in a grid');
}

export async function showDrafts() {
  // A browser that keeps nothing has no drafts.
  const drafts = await listDrafts().catch(() => []);
  /** @param {Draft} draft */
  const nameOf = ({ name }) => name ?? 'Unnamed problem';
  /** @param {Draft} draft */
  const discard = (draft) => attempt(async () => {
    if (!confirm(`Discard the draft "${nameOf(draft)}"? It cannot be brought back.`)) return;
    await discardDraft(draft.id);
    await showDrafts();
    byId('main').focus({ preventScroll: true });
  });
  byId('drafts').hidden = drafts.length === 0;
  fill(byId('drafts'), h('h2', 'Your drafts'), h('div.scroll', rows([
    ['Problem', (draft) => h('a', { href: `/console/edit?draft=${draft.id}` }, nameOf(draft))],
    ['Changed', ({ savedAt }) => time(savedAt)],
    [unseen('Actions'), (draft) => h('button.small', { onclick: discard(draft) }, 'Discard'), 'number'],
  ], drafts)));
}
