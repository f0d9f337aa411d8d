// The way into the editor from other pages.
import { form, Refusal, send } from '../lib/api.js';
import { newId, saveDraft } from './drafts.js';
import { requestIn } from './json.js';

/** The most JSON that the editor takes. A browser holds it several times over. */
export const MAX_REQUEST_LENGTH = 32 << 20;

/**
 * Makes a draft of a request, which need not be valid, and goes to it.
 * @param {string} request as JSON
 * @param {Record<string, string>} options what overrides the request's own
 */
export async function openInEditor(request, options = {}) {
  if (request.length > MAX_REQUEST_LENGTH) {
    throw new Refusal(413, 'The problem has over 32 MiB of JSON, which is too much for the editor. Change its file instead.');
  }
  const id = newId();
  await saveDraft({ id, name: options.name || nameIn(request), options }, request);
  location.assign(`/console/edit?draft=${id}`);
}

/** @param {string} request */
function nameIn(request) {
  const name = requestIn(request)?.name;
  return typeof name === 'string' ? name : null;
}

/** The request that the service makes of files, with these options written in. @param {File[]} files @param {Record<string, string>} options */
export const understood = (files, options) => converted('request', files, options);

/** @param {'request' | 'draft'} route @param {File[]} files @param {Record<string, string>} options */
const converted = async (route, files, options) =>
  (await send(`/console/editor/${route}`, { method: 'POST', body: await form(files, options) })).text();

/** Whether sheets that were refused are worth offering to the editor. @param {string[]} faults */
export const hasBadCells = (faults) => faults.some((fault) => fault.startsWith('Cell '));

/**
 * Opens files as the service understands them. Bad cells come along as they are written, for the editor to mark.
 * @param {File[]} files
 * @param {Record<string, string>} options
 * @param {boolean} isValid
 */
export async function openFilesInEditor(files, options, isValid) {
  await openInEditor(await converted(isValid ? 'request' : 'draft', files, options).catch((failure) => {
    if (isValid || !(failure instanceof Refusal) || failure.status !== 422) throw failure;
    const lead = { pointer: '', detail: 'The editor can mark bad values, but this must be put right before it opens:' };
    throw new Refusal(failure.status, failure.message, [lead, ...failure.faults]);
  }));
}
