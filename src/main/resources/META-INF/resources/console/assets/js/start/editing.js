// The start page's ways into the editor: the problem at hand, and the drafts that this browser keeps.
import { discardDraft, listDrafts } from '../edit/drafts.js';
import { openInEditor, understood } from '../edit/open.js';
import { byId, fill, h } from '../lib/dom.js';
import { rows, time, unseen } from '../lib/parts.js';
import { attempt } from '../lib/trouble.js';
import * as options from './options.js';

/** JSON goes to the editor as it is written, faults and all. Any other file must first be understood. @param {File[]} files @param {Preview} reply */
export async function editButton(files, { outline }) {
  const isJson = files.length === 1 && /^\s*\{/.test(await files[0].slice(0, 200).text());
  const open = async () => (isJson
    ? openInEditor(await files[0].text(), options.overrides())
    : openInEditor(await (await understood(files, options.overrides())).text()));
  return (outline || (isJson && await files[0].text().then(JSON.parse).then(() => true, () => false)))
    && h('button.small', { onclick: attempt(open) }, 'Edit in a grid');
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
