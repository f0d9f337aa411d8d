// Between a cell's text and its value in the request. The service reads all but plain numbers, as it would in a file.
import { post, Refusal } from '../lib/api.js';
import { isObject, numberFrom, parse, requestIn } from './json.js';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
/** A call has under twice this many characters. At three bytes each, they are within what the service takes. */
const PART = 150_000;

/** What the service has made of each text. @type {Record<CellKind, Map<string, {value?: Json, fault?: string}>>} */
const readings = { TEXT: new Map(), VALUE: new Map(), SUPPLY: new Map(), FLAG: new Map() };

/** A value as it is typed. One that has no such notation is its JSON. @param {Json} value @returns {string} */
export function textOf(value) {
  if (value == null) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object') return `${value}`;
  if (Array.isArray(value) && value.length > 1) return `(${listed(value)})`;
  if (isObject(value) && Array.isArray(value.points) && value.points.length > 2 && Object.keys(value).length === 2) {
    if (value.height != null) return `(${listed(value.points)}; ${textOf(value.height)})`;
    if (Array.isArray(value.outer) && value.outer.length > 2) return `(${listed(value.points)}; ${listed(value.outer)})`;
  }
  return JSON.stringify(value);
}

/** @param {Json[]} points */
const listed = (points) => points.map(textOf).join(', ');

/**
 * The value of a text. One that the service has not read yet, or cannot read, stands for itself.
 * @param {string} typed
 * @param {CellKind} kind
 * @returns {Json}
 */
export function valueFrom(typed, kind) {
  const text = typed.trim();
  if (text === '') return undefined;
  if (kind === 'TEXT') return text;
  if (JSON_NUMBER.test(text) && kind !== 'FLAG') return numberFrom(text);
  if (text === 'null') return null;
  const reading = readings[kind].get(text);
  return reading && !reading.fault ? reading.value : (text.startsWith('{') && requestIn(text)) || text;
}

/** Whether a value is text where a number or a flag belongs. JSON may have a number in quotes. @param {Json} value @param {CellKind} kind @returns {value is string} */
export const isText = (value, kind) => typeof value === 'string' && kind !== 'TEXT' && value.trim() !== '' && (kind === 'FLAG' || !JSON_NUMBER.test(value));

/** Why a cell's value is still text. @param {Json} value @param {CellKind} kind */
export const faultOf = (value, kind) => (isText(value, kind) ? readings[kind].get(value.trim())?.fault : undefined);

/** Has the service read those of the texts that it has not seen. @param {string[]} texts @param {CellKind} kind */
export async function read(texts, kind) {
  const unseen = [...new Set(texts.map((text) => text.trim()))].filter((text) => !readings[kind].has(text));
  while (unseen.length > 0) {
    /** @type {string[]} */
    const part = [];
    for (let size = 0; unseen.length > 0 && size < PART; size += part[part.length - 1].length + 1) part.push(unseen.pop() ?? '');
    const lines = part.map((text) => text.slice(0, PART).replace(/[\r\n]/g, ' '));
    /** @type {{json: string | null, fault: string | null}[]} */
    const replies = await post(`/console/editor/cells/${kind}`, lines.join('\n'));
    replies.forEach(({ json, fault }, k) => readings[kind].set(part[k], fault ? { fault } : { value: parse(json ?? 'null') }));
  }
}

/** The value of one text, or a refusal that says why it has none. @param {string} text @param {CellKind} kind */
export async function readValue(text, kind) {
  if (isText(valueFrom(text, kind), kind)) await read([text], kind);
  const value = valueFrom(text, kind);
  const fault = faultOf(value, kind);
  if (fault) throw new Refusal(400, fault);
  return value;
}
