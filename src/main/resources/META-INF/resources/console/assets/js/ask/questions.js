// The questions that follow a plan. Each is offered only where the model has an answer to it.
import { h } from '../lib/dom.js';
import { solveChanged, solveScenarios } from '../lib/submit.js';
import { attempt } from '../lib/trouble.js';
import { money } from '../lib/words.js';
import { hasPlan } from '../result/solution.js';
import { dialog, field } from './dialog.js';
import { protectionLevels } from './protection.js';

/** @import { Solution } from '../result/solution.js' */

const LEVELS = [0, 0.25, 0.5, 0.75, 1];
/** The fields that only a result of some other model than the plain one has. */
const MODELS = /** @type {const} */ (['objectives', 'stageCosts', 'bottleneck', 'costGoal', 'hedge']);

/** @param {Solution} solution @param {(subject: import('./changes.js').Subject) => void} ask */
export function questions(solution, ask) {
  const { job, result, outline } = solution;
  /** @param {string} text @param {() => unknown} work */
  const button = (text, work) => h('button', { onclick: attempt(work) }, text);
  /** A what-if starts from this plan, and so keeps it where others are as good. @param {object} options */
  const again = (options) => () => solveChanged(job, { options });
  const planned = hasPlan(result) && result.method !== 'given';
  const linear = planned && !(outline?.lists ? outline.design : result.openPlaces) && outline?.options.quantities !== 'fuzzy';
  /** @param {(typeof MODELS)[number]} [but] */
  const plain = (but) => linear && MODELS.every((model) => model === but || result[model] == null);
  const roughCosts = hasPlan(result) && result.fuzzyCost[0] < result.fuzzyCost[3];
  const rough = roughCosts || hasRoughAmounts(outline);

  return h('div.actions.questions', { id: 'questions', role: 'group', 'aria-label': 'Ask' },
    h('button.primary', { onclick: () => ask({ kind: 'cost' }) }, 'What if…'),
    plain() && !result.sensitivity && button(`How far can each ${money(result).noun} move?`, again({ sensitivity: true, costRange: null })),
    hasPlan(result) && (rough || !outline) && button('Try random draws…', samples(job)),
    plain('hedge') && roughCosts && !outline?.options.wholeUnits && button('What is the price of protection?', () => solveScenarios(job, protectionLevels(solution))),
    plain() && rough && mayHaveRange(solution) && button('Find the range of the best cost', again({ costRange: LEVELS })));
}

/** @param {Outline | null} outline */
function hasRoughAmounts(outline) {
  if (!outline) return false;
  const values = outline.lists
    ? outline.lists.flatMap((list) => list.rows.flat())
    : [...outline.sources.shown, ...outline.destinations.shown].map((place) => place.amount);
  return values.some((value) => value instanceof Object && value.points[0] < value.points[3]);
}

/** @param {Solution} solution */
function mayHaveRange({ result, outline }) {
  const others = [result.costRange, result.penaltyCost, result.profit, result.sense, result.sensitivity];
  return outline != null && !outline.options.surplus && others.every((other) => other == null);
}

/** @param {Api.Job} job */
function samples(job) {
  const draws = h('input', { name: 'samples', type: 'number', min: 1, value: 200, required: true });
  const seed = h('input', { name: 'seed', type: 'number', value: 0, required: true });
  return dialog('samples', 'Try random draws', [
    h('p.quiet', 'Each draw takes a value at random for every rough one, tries this plan on it, and plans afresh. '
      + 'That treats what is possible as if it were chance, and each value as independent of the rest.'),
    h('div.fields', field('Draws', draws), field('Seed', seed)),
  ], () => solveScenarios(job, { samples: draws.valueAsNumber, seed: seed.valueAsNumber }));
}
