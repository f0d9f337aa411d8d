// A job's Steps tab: moves through the history by keys, buttons, the slider or the chart.
import { id, showJob, solveAgain } from '../job/frame.js';
import { outlineOf } from '../lib/api.js';
import { byId, fill, h, present } from '../lib/dom.js';
import { Latest } from '../lib/latest.js';
import { number } from '../lib/numbers.js';
import { card, empty, legend, scroller } from '../lib/parts.js';
import { attempt, report } from '../lib/trouble.js';
import { wholeTable } from '../problem/outline.js';
import { costChart } from './cost-chart.js';
import { History } from './history.js';
import { methodLines } from './method.js';
import { cellClues, isChoice, leavingClues, pose, questionsOf } from './practice.js';
import { layOut } from './printout.js';
import { facts, pictureAt, scope } from './story.js';

/** @type {Record<string, [string, string, () => number]>} */
const MOVES = {
  Home: ['First step', '«', () => 0],
  ArrowLeft: ['Previous step', '←', () => position - 1],
  ArrowRight: ['Next step', '→', () => position + 1],
  End: ['Last step', '»', () => Infinity],
};

const log = new History(id);
const slider = h('input', { type: 'range', min: 0, 'aria-label': 'Step' });
slider.addEventListener('input', () => go(slider.valueAsNumber));
const table = scroller('Tableau');
const parts = Object.fromEntries(['position', 'story', 'reply', 'help', 'key', 'practice', 'cost-chart']
  .map((name) => [name, h('div', { id: name })]));
const more = h('div.actions');
const keepAll = () => solveAgain('Solve again, keeping every step', { history: 'full' }, '/steps');
const query = new URLSearchParams(location.search);
const asking = new Latest();
/** Whether each question of a step was answered at the first try, by the step's index. @type {Map<number, boolean[]>} */
const answers = new Map();
let asked = Number(query.get('step'));
let practising = query.has('practice');
let position = 0;
/** @type {ReturnType<typeof costChart> | undefined} */
let chart;
let addressTimer = 0;

const job = await showJob();
const outline = await outlineOf(id);
const method = await methodLines(job.method ?? '', outline?.options.start);
await log.extend(grown);
// A start that was given chooses nothing, so the last choice is tried as well as the first.
const probes = present([log.steps.find(isChoice), log.steps.findLast(isChoice)]);
if ((await Promise.all(probes.map((step) => questionsOf(id, step)))).flat().length > 0) {
  fill(parts.practice, practiceSwitch());
} else {
  practising = false;
  fill(parts.help);
  fill(parts.practice, job.method === 'network-simplex' && wholeTable(outline)
    && solveAgain('Solve by a textbook method', { method: 'modi', history: 'full' }, '/steps'));
}

function grown() {
  const { steps } = log;
  if (steps.length === 0) {
    const off = !outline || outline.options.history === 'none';
    fill(byId('content'), h('section.card', empty('No steps to show', 'None were taken, or none were kept.', off && keepAll())));
    return;
  }
  if (!chart) lay();
  slider.max = `${steps.length - 1}`;
  chart = costChart(steps, (index) => go(log.nearest(index)));
  fill(parts['cost-chart'], chart.element);
  const brief = wholeTable(outline) && outline?.options.history !== 'full';
  fill(more,
    log.thinned && h('span.hint', `There were too many steps to keep, so these are ${number(log.total)} of them, evenly spaced.`),
    brief && keepAll(),
    !log.complete && !log.loading && h('button.small', { onclick: extend }, `Load more of the ${number(log.total)} steps`));
  const reached = asked > 0 && (log.complete || steps[steps.length - 1].index >= asked);
  go(reached ? log.nearest(asked) : position);
  if (reached) asked = 0;
}

function extend() {
  fill(more);
  // After a failure, the button comes back.
  attempt(() => log.extend(grown).finally(grown))();
}

function lay() {
  const buttons = Object.values(MOVES).map(([label, symbol, target]) =>
    h('button', { 'aria-label': label, title: label, onclick: () => go(target()) }, symbol));
  const keys = h('span.hint', 'Keys ', h('kbd', '←'), ' ', h('kbd', '→'));
  const printed = h('section.card.printed', { 'aria-label': 'Every step' });
  parts.story.ariaLive = 'polite';
  parts.reply.ariaLive = 'polite';
  fill(byId('content'),
    h('section.card', { id: 'method', 'aria-label': 'Method' }, h('div', method), parts.practice),
    h('section.card', { id: 'step', 'aria-label': 'Step' },
      h('div.stepper', buttons, slider, parts.position, keys), parts.story, table, parts.reply, parts.help, parts.key),
    printed,
    card('cost', 'Cost, step by step', parts['cost-chart'], more));
  addEventListener('paper', () => (printed.checkVisibility() ? layOut(printed, log, position, outline) : fill(printed)));
  document.addEventListener('keydown', (event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    // A table too wide for the page keeps the keys while it has the focus, to scroll by.
    const scrolling = event.target === table && table.scrollWidth > table.clientWidth;
    if (!Object.hasOwn(MOVES, event.key) || modified || scrolling || event.defaultPrevented) return;
    event.preventDefault();
    go(MOVES[event.key][2]());
  });
}

function practiceSwitch() {
  const box = h('input', { type: 'checkbox', checked: practising });
  box.addEventListener('change', () => {
    practising = box.checked;
    answers.clear();
    go(position);
  });
  return h('label.check', box, 'Let me choose each cell');
}

/** @param {number} wanted */
function go(wanted) {
  position = Math.max(0, Math.min(wanted, log.steps.length - 1));
  const step = log.steps[position];
  const where = `Step ${number(step.index)} of ${number(Math.max(log.steps[log.steps.length - 1].index, log.total))}`;
  slider.valueAsNumber = position;
  slider.ariaValueText = where;
  fill(parts.position, where);
  chart?.mark(step);
  const signal = asking.restart();
  if (practising && isChoice(step) && !answers.has(step.index)) ask(step, signal);
  else tell(step);
  // Browsers limit how often the address may change, and a held key would pass that.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, '', `?step=${step.index}${practising ? '&practice' : ''}`), 200);
}

/** @param {Api.Step} step @param {Child} [verdict] on the cell that the student chose */
function tell(step, verdict) {
  const tries = [...answers.values()].flat();
  const isLast = position === log.steps.length - 1;
  fill(parts.story, h('div.facts', facts(step, outline)), h('p', { id: 'description' }, step.description));
  fill(parts.reply, verdict);
  fill(parts.help, practising && h('div.actions',
    !isLast && h('button.small.primary', { onclick: () => go(position + 1) }, 'Go on'),
    tries.length > 0 && h('span.hint', `${number(tries.filter(Boolean).length)} of ${number(tries.length)} right at the first try`)));
  show(pictureAt(log, position, outline));
  keepFocus();
}

/** @param {Api.Step} step @param {AbortSignal} signal */
async function ask(step, signal) {
  table.ariaBusy = 'true';
  const questions = await questionsOf(id, step, signal).catch((failure) => (signal.aborted ? null : report(failure)));
  if (signal.aborted) return;
  if (questions?.length) askNext(step, questions, []);
  else tell(step);
}

/**
 * @param {Api.Step} step
 * @param {Question[]} questions
 * @param {boolean[]} tries whether each of those before was answered at the first try
 * @param {Child} [verdict] on the answer to the last of them
 */
function askNext(step, questions, tries, verdict) {
  const question = questions[tries.length];
  if (!question) {
    answers.set(step.index, tries);
    tell(step, verdict);
    parts.help.scrollIntoView({ block: 'nearest' });
    return;
  }
  const isFirst = tries.length === 0;
  fill(parts.story, h('div.facts', scope(step)),
    h('p', { id: 'description' }, !isFirst && `${step.from} to ${step.to} enters. `, h('b', question.prompt), ' Choose it in the table.'));
  fill(parts.reply, verdict);
  fill(parts.help, pose(question, isFirst ? cellClues(step, log.steps[position - 1]) : leavingClues(step), {
    show,
    reply: parts.reply,
    onEnd: (told, unaided) => askNext(step, questions, [...tries, unaided], told),
  }));
  keepFocus();
}

/** What had the focus has been replaced, so it passes to what the student does next. */
function keepFocus() {
  if (!practising || document.activeElement !== document.body) return;
  const next = table.querySelector('.pick') ?? parts.help.querySelector('button') ?? slider;
  /** @type {HTMLElement} */ (next).focus({ preventScroll: true });
}

/** @param {import('./tableau.js').Picture | null} picture */
function show(picture) {
  table.hidden = !picture;
  table.ariaBusy = 'false';
  fill(table, picture?.element);
  fill(parts.key, picture && legend(picture.key));
  // Only the table may scroll: the page must stay still under the reader.
  const [x, y] = [scrollX, scrollY];
  table.querySelector('.chosen')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  scrollTo(x, y);
}
