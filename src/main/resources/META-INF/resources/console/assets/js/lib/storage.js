// What the browser keeps, each tenant's apart. IndexedDB holds it, since a draft may be far larger than localStorage.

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
export async function transact(mode, work) {
  database ??= open();
  const transaction = (await database).transaction(['drafts', 'requests'], mode);
  const asked = work(transaction.objectStore('drafts'), transaction.objectStore('requests'));
  // Without this, a reload straight after a change could still abort it.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(asked.map(({ result }) => result));
    transaction.onabort = () => reject(new Error(`The browser could not keep your work. ${transaction.error?.message ?? ''}`));
  });
}
