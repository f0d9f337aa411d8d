// Keeps drafts in the browser, each tenant's apart. IndexedDB holds them, since one may be far larger than localStorage.

/** @type {Promise<IDBDatabase> | undefined} */
let database;

function open() {
  const opening = indexedDB.open(`cartage-drafts/${document.getElementById('tenant')?.textContent ?? ''}`);
  // The requests are apart from the rest, so that a list of drafts need not load them.
  opening.onupgradeneeded = () => ['drafts', 'requests'].forEach((name) => opening.result.createObjectStore(name));
  return /** @type {Promise<IDBDatabase>} */ (new Promise((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  }));
}

/**
 * Resolves with the results of the work's requests, once they have been committed.
 * @param {IDBTransactionMode} mode
 * @param {(drafts: IDBObjectStore, requests: IDBObjectStore) => IDBRequest[]} work
 * @returns {Promise<unknown[]>}
 */
async function transact(mode, work) {
  database ??= open();
  const transaction = (await database).transaction(['drafts', 'requests'], mode);
  const asked = work(transaction.objectStore('drafts'), transaction.objectStore('requests'));
  // Without this, a reload straight after a change could still abort it.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(asked.map(({ result }) => result));
    transaction.onabort = () => reject(new Error(`The browser could not keep the draft. ${transaction.error?.message ?? ''}`));
  });
}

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

/** No draft has this id. */
const IMPORT = 'latest import';

/** @param {Import} latest */
export const keepImport = (latest) => transact('readwrite', (_, requests) => [requests.put(latest, IMPORT)]);

export async function keptImport() {
  const [latest] = await transact('readonly', (_, requests) => [requests.get(IMPORT)]);
  return /** @type {Import} */ (latest ?? { files: [], options: {} });
}
