// Says in a line what a job's method does, with a link to its definition in the manual.
import { call } from '../lib/api.js';
import { h, present } from '../lib/dom.js';
import { methodName } from '../lib/words.js';

/**
 * A method that improves a plan has a second line, for the one that makes its start.
 * @param {string} name
 * @param {string} start
 */
export async function methodLines(name, start = 'vogel') {
  /** @type {{items: Api.Method[]}} */
  const { items } = await call('/v1/methods');
  /** @param {string} wanted */
  const named = (wanted) => items.find((each) => each.name === wanted);
  const method = named(name);
  return present([method, method?.takesStart && named(start)]).map((each, k) => h('p',
    k > 0 && 'Its start: ',
    h('a', { href: `/console/manual/methods#${each.family === 'check' ? 'a-plan-that-you-already-have' : `method-${each.name}`}` },
      methodName(each.name)),
    '. ', each.summary));
}
