// Cost against protection: one what-if for each size of hedge, and the chart of their results.
import { d3 } from '../chart/d3.js';
import { plot, trace } from '../chart/plot.js';
import { send } from '../lib/api.js';
import { h, svg } from '../lib/dom.js';
import { count, number, signed } from '../lib/numbers.js';
import { card, rows, scroller } from '../lib/parts.js';
import { clipped, jobName, money } from '../lib/words.js';

/** A result does not say what its hedge was, so its job has a label that does. */
const LABEL = 'hedge';
export const MAX_LEVELS = 9;

/** From no lane at its worst to as many as the plan uses, closer together at first. @param {import('../result/solution.js').Solution} solution */
export function protectionLevels({ job, result }) {
  const most = result.shipments.length;
  const rising = most < MAX_LEVELS ? d3.range(1, most + 1) : d3.range(MAX_LEVELS - 1).map((k) => Math.max(k + 1, Math.round(most ** (k / (MAX_LEVELS - 2)))));
  return [0, ...new Set(rising)].map((hedge) => ({
    name: `${clipped(jobName(job), 70)} · hedged against ${count(hedge, 'lane')}`,
    labels: { ...job.labels, [LABEL]: `${hedge}` },
    options: { hedge, sensitivity: null, costRange: null, method: null, start: null },
  }));
}

/** Null unless the jobs are such what-ifs, and two at least have a hedged plan. @param {Api.Batch} batch @param {Api.Job[]} jobs */
export async function protection(batch, jobs) {
  const hedges = new Map(jobs.map(({ id, labels }) => [id, Number(labels[LABEL])]));
  // Any what-if of a hedged job inherits its label, and then they all have the same.
  if (new Set([...hedges.values()].filter(Number.isFinite)).size < jobs.length) return null;
  /** @type {Api.BatchLine[]} */
  const lines = (await (await send(`/v1/batches/${batch.id}/results`)).text()).trim().split('\n').map((line) => JSON.parse(line));
  const levels = d3.sort(lines.flatMap(({ jobId, result }) => (result?.hedge ? {
    jobId,
    lanes: hedges.get(jobId) ?? 0,
    typical: result.totalCost ?? 0,
    worst: result.hedgedCost ?? 0,
    unhedged: result.hedge.unhedged.hedgedCost,
    price: result.hedge.price,
  } : [])), ({ lanes }) => lanes);
  if (levels.length < 2) return null;
  const { noun, Noun } = money(lines.find(({ result }) => result)?.result);
  /** @type {[Tone, string, 'typical' | 'worst' | 'unhedged'][]} */
  const series = [
    ['bad', 'With no hedge, if that many go wrong', 'unhedged'],
    ['warn', 'Hedged, if that many go wrong', 'worst'],
    ['good', 'Hedged, at typical rates', 'typical'],
  ];
  const helps = levels.some((level) => level.price !== 0 || level.worst !== level.unhedged);
  return card('protection', `${Noun} against protection`,
    h('p.quiet', helps
      ? 'A hedged plan gives up a little at typical rates, and does better when its lanes turn out at their worst.'
      : 'No hedge changes anything here: the plan that is best at typical rates is also best when its lanes are at their worst.'),
    h('div.columns',
      plot(`${Noun} against protection`, {
        label: `The ${noun} of ${count(levels.length, 'hedged plan')}. The table has the figures.`,
        height: 320,
        x: { values: levels.map(({ lanes }) => lanes), whole: true, title: 'Lanes at their worst' },
        y: { values: series.flatMap(([, , field]) => levels.map((level) => level[field])), title: Noun },
        marks: (x, y) => series.map(([tone, , field]) => svg('g', { class: [tone, field === 'unhedged' && 'outer'] },
          svg('polyline.curve', { points: trace(levels.map((level) => [level.lanes, level[field]]), x, y) }),
          levels.map((level) => svg('circle.dot', { cx: x(level.lanes), cy: y(level[field]), r: 4 }, svg('title', number(level[field])))))),
      }, series.map(([tone, text]) => [tone, text])),
      scroller('The hedged plans', rows([
        ['Against', ({ jobId, lanes }) => h('a', { href: `/console/jobs/${jobId}` }, count(lanes, 'lane'))],
        ['Typical', ({ typical }) => number(typical), 'number'],
        ['Its price', ({ price }) => signed(price), 'number'],
        ['At worst', ({ worst }) => number(worst), 'number'],
        ['With no hedge', ({ unhedged }) => number(unhedged), 'number'],
      ], levels))));
}
