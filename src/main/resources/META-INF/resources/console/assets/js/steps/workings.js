// The figures that a step was chosen by, for its rows and columns and for its cells.
import { signed } from '../lib/numbers.js';

const LINE_FIGURES = {
  amounts: ['Supply', 'Demand'],
  penalties: ['Penalty', 'Penalty'],
  maxima: ['Highest', 'Highest'],
  reductions: ['Less', 'Less'],
  prices: ['Price u', 'Price v'],
  zeroReach: ['Zeros take', 'Zeros take'],
};

/** The most telling first. A step shows the first that it has. */
const CELL_FIGURES = {
  suffixes: 'a zero’s suffix',
  otherZeros: 'the other zeros in line',
  differences: 'the cost less its row’s and column’s highest',
  reducedCosts: 'the reduced cost',
  workingCosts: 'the working cost',
};

/** Each is `{sources, destinations}`, where a side is `{title, values, fuzzy?}`. */
export function lineFigures(step) {
  return Object.entries(LINE_FIGURES).filter(([field]) => step[field]).map(([field, titles]) => {
    const side = (name, k) =>
      ({ title: titles[k], values: step[field][name], fuzzy: field === 'prices' ? step.fuzzyPrices?.[name] : null });
    return { sources: side('sources', 0), destinations: side('destinations', 1) };
  });
}

/** `{meaning, at(row, column), format?}`, or null if the step has no figure for its cells. */
export function cellFigures(step, board) {
  if (step.loops) {
    return { meaning: 'what a unit round its loop changes', format: signed, at: (...cell) => loopOf(step, board, ...cell)?.change };
  }
  const repeatsCosts = step.workingCosts?.every((line, row) =>
    line.every((cost, column) => cost == null || cost === board.cost?.[row][column]));
  const field = Object.keys(CELL_FIGURES).find((name) => step[name] && !(name === 'workingCosts' && repeatsCosts));
  if (field) return { meaning: CELL_FIGURES[field], at: (row, column) => step[field][row][column] };
  return step.reducedCost == null ? null : {
    meaning: CELL_FIGURES.reducedCosts,
    at: (row, column) => (isAt(step, board, row, column) ? step.reducedCost : null),
  };
}

/** The priced loop of an empty cell, in the stepping-stone method. */
export const loopOf = (step, board, row, column) => step.loops?.find(({ loop }) => isAt(loop[0], board, row, column));

export const isAt = (lane, board, row, column) =>
  lane?.from === board.sources[row] && lane.to === board.destinations[column];
