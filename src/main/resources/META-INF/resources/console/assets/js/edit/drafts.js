// The drafts that the browser keeps.
import { transact } from '../lib/storage.js';

export const newId = () => crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');

/** @param {Omit<Draft, 'savedAt'>} draft @param {string} request as JSON @param {SavedSteps} [steps] */
export const saveDraft = (draft, request, steps) => transact('readwrite', (drafts, requests) =>
  [drafts.put({ ...draft, savedAt: new Date().toISOString() }, draft.id), requests.put({ request, steps }, draft.id)]);

/** The draft with its request, or null if this browser has none of that id. @param {string} id */
export async function loadDraft(id) {
  const [draft, content] = await transact('readonly', (drafts, requests) => [drafts.get(id), requests.get(id)]);
  return draft ? { draft: /** @type {Draft} */ (draft), .../** @type {{request: string, steps?: SavedSteps}} */ (content) } : null;
}

/** The latest first. */
export async function listDrafts() {
  const [all] = await transact('readonly', (drafts) => [drafts.getAll()]);
  return /** @type {Draft[]} */ (all).sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}

/** @param {string} id */
export const discardDraft = (id) => transact('readwrite', (drafts, requests) => [drafts.delete(id), requests.delete(id)]);
