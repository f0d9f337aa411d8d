// Submits problems, and goes to the page of what they became.
import { form, post } from './api.js';

/** Most small problems finish within this, and so open on their result. */
const WAIT = 'wait=1';

export const solve = (files, options, tab) => submit(`jobs?${WAIT}`, 'jobs', files, options, tab);
export const compare = (files, options) => submit('comparisons', 'batches', files, options);
export const solveAll = (files, options) => submit('batches?onInvalid=skip', 'batches', files, options);

async function submit(route, section, files, options, tab = '') {
  const { id } = await post(`/v1/${route}`, await form(files, options));
  location.assign(`/console/${section}/${id}${tab}`);
}
