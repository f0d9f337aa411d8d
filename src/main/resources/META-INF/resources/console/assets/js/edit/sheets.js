// The sheets of a request. Each is only a view of its JSON, so whatever has no cell stays as it is.
import { present } from '../lib/dom.js';
import { fieldAt } from './fields.js';
import { at, listAt } from './json.js';
import { labelsSheet } from './labels-sheet.js';
import { listSheet, recordSheet } from './list-sheet.js';
import { matrixSheet } from './matrix-sheet.js';
import { DESTINATIONS, SOURCES, sideSheet, sizeOf } from './sides.js';
import { textOf } from './values.js';

const NETWORK_LISTS = ['places', 'lanes', 'rates', 'amounts', 'products', 'periods', 'limits', 'plan'];
const CAPACITIES = { id: 'capacity', title: 'Capacities', path: ['capacity'], hint: 'The most that the lane carries. Empty is no limit.' };
const SECOND_COSTS = {
  id: 'secondCost', title: 'Second stage', path: ['stages', 'secondCost'], hint: fieldAt('Request', 'stages', 'secondCost').hint, closes: true, like: ['cost'],
};

/** @type {Record<string, JsonObject>} */
export const BLANKS = {
  table: { supply: Array(3).fill(null), demand: Array(4).fill(null), cost: Array.from({ length: 3 }, () => Array(4).fill(null)) },
  network: { places: [], lanes: [] },
};

/** @param {JsonObject} request @returns {Sheet[]} */
export function sheetsOf(request) {
  if (request.places != null) {
    return [...NETWORK_LISTS.map((key) => listSheet(request, 'NetworkRequest', key)), recordSheet('NetworkRequest', 'distance'), labelsSheet(request)];
  }
  const isListed = request.lanes != null;
  return present([
    ...(isListed ? [listSheet(request, 'Request', 'lanes')] : costSheets(request)),
    (!isListed || request.capacity != null) && matrixSheet(request, CAPACITIES),
    request.stages != null && matrixSheet(request, SECOND_COSTS),
    sideSheet(request, SOURCES),
    sideSheet(request, DESTINATIONS),
    listAt(request, ['objectives']).length > 0 && objectivesSheet(request),
    listSheet(request, 'Request', 'plan'),
    labelsSheet(request),
  ]);
}

/** @param {JsonObject} request @returns {Sheet[]} */
function costSheets(request) {
  const objectives = listAt(request, ['objectives'])
    .map((objective, k) => ({ title: textOf(at(objective, ['name'])) || `Objective ${k + 1}`, path: ['objectives', k, 'cost'] }));
  return (objectives.length > 0 ? objectives : [{ title: 'Costs', path: ['cost'] }]).map((matrix, k) => ({
    ...matrixSheet(request, { ...matrix, id: `cost/${k}`, hint: 'The cost of a unit. Empty closes the lane.', closes: true }),
    addObjective: (change) => addObjective(change, Math.max(objectives.length, 1)),
  }));
}

/** The objectives' names and weights. Their costs have a sheet each. @param {JsonObject} request @returns {Sheet} */
function objectivesSheet(request) {
  const list = listSheet(request, 'Request', 'objectives');
  const kept = list.columns.flatMap((_, column) => (list.cell(0, column)?.path.at(-1) === 'cost' ? [] : [column]));
  const [axis] = list.axes;
  return {
    ...list,
    rows: axis.count,
    endless: false,
    columns: kept.map((column) => list.columns[column]),
    cell: (row, column) => list.cell(row, kept[column]),
    label: (row, column) => list.label(row, kept[column]),
    locate(keys) {
      const place = list.locate(keys);
      return place && kept.includes(place[1]) ? [place[0], kept.indexOf(place[1])] : null;
    },
    axes: [{
      ...axis,
      least: 1,
      insert: addObjective,
      remove(change, position, count) {
        axis.remove(change, position, count);
        if (axis.count - count > 1) return;
        change.set(['cost'], at(change.request, ['objectives', 0, 'cost']));
        change.set(['objectives'], undefined);
      },
    }],
  };
}

/** It begins at 0 on every lane, since an empty cell would close that lane for all the objectives. @param {Change} change @param {number} position */
function addObjective(change, position) {
  const { request } = change;
  const objectives = change.list(['objectives']);
  if (objectives.length === 0) {
    objectives.push({ name: 'Cost', cost: request.cost });
    change.set(['cost'], undefined);
  }
  let k = objectives.length + 1;
  while (objectives.some((objective) => at(objective, ['name']) === `Objective ${k}`)) k++;
  const zeros = Array(sizeOf(request, DESTINATIONS)).fill(0);
  objectives.splice(position, 0, { name: `Objective ${k}`, cost: Array(sizeOf(request, SOURCES)).fill(zeros) });
}
