// The name and the colour of each role, and the buttons that give one.
import { byId, h, one } from '../lib/dom.js';
import { fieldName } from '../lib/words.js';

/** The commonest, which have a button each. @type {Map<string, [string, string]>} */
const COMMON = new Map([
  ['cost', ['Costs', 'hue-0']],
  ['supply', ['Supplies', 'hue-2']],
  ['demand', ['Demands', 'hue-1']],
  ['capacity', ['Capacities', 'hue-4']],
  ['from', ['Sources', 'hue-6']],
  ['to', ['Destinations', 'hue-7']],
  ['plan', ['Old plan', 'hue-5']],
  ['ignore', ['Left out', 'idle']],
]);

const SOLVER_CELLS = new Map([['solver_adj', 'Changing cells'], ['solver_opt', 'Objective']]);

/** A block with no role is left out. @param {string | null | undefined} role */
const roleName = (role) => COMMON.get(role ?? 'ignore')?.[0] ?? fieldName(role ?? '');

/** @typedef {{role?: string | null, heading?: string, reason?: string}} Block */

/** The reader gives no role to blocks that it cannot choose between. @param {Block} block */
const isInDoubt = ({ reason }) => reason === 'It may be the costs.';

/** A Solver model's cells go by Solver's own words. @param {Block} block */
export const blockName = (block) => (isInDoubt(block) ? 'Costs?' : SOLVER_CELLS.get(block.heading ?? '') ?? roleName(block.role));

/** Profits stand for costs, and the rarer roles share a colour. @param {Block} block */
export const blockHue = (block) =>
  (isInDoubt(block) ? 'hue-3' : COMMON.get(block.role === 'profit' ? 'cost' : block.role ?? 'ignore')?.[1] ?? 'hue-8');

/** @param {Block} block */
export const roleTag = (block) => h('span.role', { class: blockHue(block) }, blockName(block));

/** @param {(role: string, isOfFigures: boolean) => void} give */
export function offerRoles(give) {
  const others = one('#other-role', HTMLSelectElement);
  const all = [...others.options];
  const ofFigures = all.filter((option) => option.hasAttribute('data-figures')).map((option) => option.value);
  /** @param {string} role */
  const pick = (role) => give(role, ofFigures.includes(role));
  for (const option of all) {
    option.text = roleName(option.value);
    if (COMMON.has(option.value)) option.remove();
  }
  others.value = 'profit';
  byId('give-other').addEventListener('click', () => pick(others.value));
  byId('role-buttons').prepend(...[...COMMON].map(([role, [name, hue]]) =>
    h('button.small.swatch', { class: hue, onclick: () => pick(role) }, role === 'ignore' ? 'Leave out' : name)));
}
