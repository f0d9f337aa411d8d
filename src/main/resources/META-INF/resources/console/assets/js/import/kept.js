// The latest files and their mapping, which the browser keeps beside the drafts' requests.
import { transact } from '../lib/storage.js';

/** No draft has this id. */
const IMPORT = 'latest import';

/** @param {Import} latest */
export const keepImport = (latest) => transact('readwrite', (_, requests) => [requests.put(latest, IMPORT)]);

export async function keptImport() {
  const [latest] = await transact('readonly', (_, requests) => [requests.get(IMPORT)]);
  return /** @type {Import} */ (latest ?? { files: [], options: {} });
}
