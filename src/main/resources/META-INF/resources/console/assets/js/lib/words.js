// The API's identifiers, in words.
import { h } from './dom.js';
import { number, percent } from './numbers.js';

const METHODS = new Map([
  ['modi', 'MODI'],
  ['asm', 'ASM'],
  ['north-west', 'North-west corner'],
  ['vogel-total-opportunity', 'Vogel (total opportunity)'],
  ['given', 'The given plan'],
]);

export const TONES = {
  queued: 'idle',
  running: 'busy',
  succeeded: 'good',
  failed: 'bad',
  cancelled: 'warn',
  optimal: 'good',
  feasible: 'warn',
  infeasible: 'bad',
  invalid: 'bad',
};

export const inWords = (id) => id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');

export function methodName(id) {
  if (METHODS.has(id)) return METHODS.get(id);
  return id.startsWith('vogel-') ? `Vogel (${inWords(id.slice('vogel-'.length))})` : inWords(id);
}

export const jobName = (job) => job.name || 'Unnamed job';

/** The outcome of a job that has one, and otherwise its status. */
export function jobBadge(job) {
  const state = job.outcome ?? job.status;
  return h('span.badge', { class: TONES[state] }, inWords(state));
}

/** A result's gap, with its share of the optimum where that means anything. */
export function gapText({ gap, optimalCost }) {
  return gap && optimalCost ? `${number(gap)} (${percent(gap / Math.abs(optimalCost))})` : number(gap);
}
