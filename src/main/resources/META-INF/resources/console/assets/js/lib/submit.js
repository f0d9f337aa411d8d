// Submits problems and questions, and goes to the page of what they became.
import { form, post, postJson } from './api.js';

/** Most small problems finish within this, and so open on their result. */
const WAIT = 'wait=1';

/** @param {File[]} files @param {Record<string, string>} [options] @param {string} [tab] */
export const solve = async (files, options, tab) => open('jobs', await post(`/v1/jobs?${WAIT}`, await form(files, options)), tab);

/** @param {File[]} files @param {Record<string, string>} [options] */
export const compare = async (files, options) => open('batches', await post('/v1/comparisons', await form(files, options)));

/** @param {File[]} files @param {Record<string, string>} [options] */
export const solveAll = async (files, options) => open('batches', await post('/v1/batches?onInvalid=skip', await form(files, options)));

/** @param {Api.Job} job @param {object} whatIf @param {string} [tab] */
export const solveChanged = async (job, whatIf, tab) => open('jobs', await postJson(`/v1/jobs/${job.id}/what-if?${WAIT}`, whatIf), tab);

/** @param {Api.Job} job @param {object} scenarios what-ifs, or samples */
export const solveScenarios = async (job, scenarios) => open('batches', await postJson(`/v1/jobs/${job.id}/scenarios`, scenarios));

/** @param {'jobs' | 'batches'} section @param {{id: string}} made */
const open = (section, { id }, tab = '') => location.assign(`/console/${section}/${id}${tab}`);
