// The way into the editor from other pages.
import { newId, saveDraft } from './drafts.js';

/**
 * Makes a draft of a request, which need not be valid, and goes to it.
 * @param {string} request as JSON
 * @param {Record<string, string>} options what overrides the request's own
 */
export async function openInEditor(request, options = {}) {
  const id = newId();
  await saveDraft({ id, name: null, options }, request);
  location.assign(`/console/edit?draft=${id}`);
}
