// What a job's tabs share: its heading, its actions, and its state until it has a result.
import { call, requestOf } from '../lib/api.js';
import { byId, h } from '../lib/dom.js';
import { count } from '../lib/numbers.js';
import { empty, notice, time } from '../lib/parts.js';
import { refresh } from '../lib/refresh.js';
import { compare, solve } from '../lib/submit.js';
import { attempt } from '../lib/trouble.js';
import { SOON, watch } from '../lib/watch.js';
import { inWords, jobBadge, methodName } from '../lib/words.js';
import { deleteButton, isActive, jobControls, jobDownloads } from '../lists/actions.js';
import { labelTags } from '../lists/job-list.js';
import { jobProgress } from '../lists/progress.js';
import { showSearch } from './search.js';

export const id = byId('heading').dataset.id ?? '';

/** @param {string} jobId @returns {Promise<Api.Job>} */
export const jobOf = (jobId) => call(`/v1/jobs/${encodeURIComponent(jobId)}`);

/**
 * Follows the job until it finishes. Resolves with it if it succeeds, after a retry too.
 * @returns {Promise<Api.Job>}
 */
export function showJob() {
  return new Promise((succeeded) => {
    const update = watch(() => jobOf(id), (job) => {
      refresh(byId('facts'), facts(job));
      refresh(byId('actions'), jobControls(job, update),
        h('a.button', { href: `/console/edit?job=${id}` }, 'Change and solve again'),
        job.method && h('button', { onclick: attempt(async () => compare([await requestOf(id)])) }, 'Compare methods'),
        deleteButton('jobs', id, 'this job and its result'));
      refresh(byId('downloads'), job.status === 'succeeded' && h('div.actions', jobDownloads(job),
        h('button.small', { onclick: () => print() }, 'Print')));
      refresh(byId('state'), job.status !== 'succeeded' && h('section.card', state(job)));
      showSearch(job);
      if (job.status === 'succeeded') succeeded(job);
      return isActive(job) && SOON;
    });
  });
}

/**
 * A button that submits this job's request again with other options, and opens the same tab.
 * @param {string} text
 * @param {Record<string, string>} options
 * @param {string} [tab]
 */
export function solveAgain(text, options, tab) {
  return h('button.small', { onclick: attempt(async () => solve([await requestOf(id)], options, tab)) }, text);
}

/** @param {Api.Job} job */
function facts(job) {
  return [
    h('span', { role: 'status' }, jobBadge(job)),
    job.method && h('span', methodName(job.method)),
    h('span.submitted', 'Submitted ', time(job.submittedAt)),
    job.attempts > 1 && h('span', count(job.attempts, 'attempt')),
    job.batchId && h('a', { href: `/console/batches/${job.batchId}` }, 'Its batch'),
    job.parentId && h('a', { href: `/console/jobs/${job.parentId}` }, 'The job it changes'),
    labelTags(job),
    h('span.printed', `${new Date(job.submittedAt).toLocaleDateString(undefined, { dateStyle: 'long' })} · ${job.id}`),
  ];
}

/** @param {Api.Job} job */
function state(job) {
  switch (job.status) {
    case 'queued':
      return empty('Waiting for a worker', 'The job is safely stored. You can leave this page and come back.');
    case 'running':
      return empty('Solving', null, jobProgress(job));
    case 'cancelled':
      return empty('Cancelled', 'Retry it to put it back in the queue.');
    default:
      return [h('h2', 'This job failed'), job.error && failure(job.error)];
  }
}

/** @param {Api.JobError} error */
function failure({ code, message, errors = [] }) {
  const faults = errors.map(({ pointer, detail }) => [pointer && h('code', pointer), ' ', detail]);
  return notice('bad', inWords(code), faults.length > 0 ? faults : [message]);
}
