// Calls the service. The key, if there is one, travels in a cookie.

/** An answer other than success, or no answer, which has the status 0. */
export class Refusal extends Error {
  /** @param {number} status @param {string} detail @param {Api.Fault[]} faults */
  constructor(status, detail, faults = []) {
    super(detail);
    this.status = status;
    this.faults = faults;
  }
}

/** @param {string} path @param {RequestInit} init */
export async function send(path, init = {}) {
  const reply = await fetch(path, init).catch((failure) => {
    if (failure.name === 'AbortError') throw failure;
    throw new Refusal(0, 'The service cannot be reached.');
  });
  if (reply.ok) return reply;
  const problem = await reply.json().catch(() => ({}));
  throw new Refusal(reply.status, problem.detail ?? `The service answered ${reply.status}.`, problem.errors);
}

/**
 * The JSON of the reply, or null if it has no content.
 * @template T
 * @param {string} path
 * @param {RequestInit} [init]
 * @returns {Promise<T>}
 */
export async function call(path, init) {
  const reply = await send(path, init);
  return reply.status === 204 ? /** @type {T} */ (null) : reply.json();
}

/**
 * @template T
 * @param {string} path
 * @param {BodyInit} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
export const post = (path, body, signal) => call(path, { method: 'POST', body, signal });

/**
 * @template T
 * @param {string} path
 * @param {object} document
 * @returns {Promise<T>}
 */
export const postJson = (path, document) =>
  call(path, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(document) });

/**
 * A path with those of the parameters that have a value.
 * @param {string} path
 * @param {Record<string, string | number | undefined>} parameters
 */
export function withQuery(path, parameters) {
  const query = new URLSearchParams(Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, `${value}`]] : []))).toString();
  return query ? `${path}?${query}` : path;
}

/**
 * The body that carries files and their options.
 * @param {File[]} files
 * @param {Record<string, string>} parameters
 */
export async function form(files, parameters = {}) {
  const body = new FormData();
  Object.entries(parameters).forEach(([name, value]) => body.append(name, value));
  for (const file of files) {
    // A browser will not send a file that has since been saved again, and calls that a network error.
    await file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Refusal(400, `${file.name} has changed since it was chosen, or is no file. Choose it again.`);
    });
    body.append('file', file, file.name);
  }
  return body;
}

/** @param {BlobPart} json */
export const requestFile = (json) => new File([json], 'request.json', { type: 'application/json' });

/** Null if the request is too large to show, or was refused. @param {string} jobId @returns {Promise<Outline | null>} */
export const outlineOf = (jobId) => call(`/console/outlines/${jobId}`);

/** What the service understands of files. @param {File[]} files @param {Record<string, string>} options @param {AbortSignal} signal @returns {Promise<Preview>} */
export const previewOf = async (files, options, signal) => post('/console/outlines', await form(files, options), signal);

/**
 * A job's request, as a file that can be sent again. It is never parsed, so no digit is lost.
 * @param {string} jobId
 */
export async function requestOf(jobId) {
  const reply = await send(`/v1/jobs/${encodeURIComponent(jobId)}/request`);
  return requestFile(await reply.blob());
}
