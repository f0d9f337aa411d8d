// The fields of a request, from the API's own description. A field that is added there gets its column here.
import { call } from '../lib/api.js';
import { fieldName } from '../lib/words.js';

/** @type {{components: {schemas: Record<string, JsonSchema>}}} */
const { components: { schemas } } = await call('/q/openapi?format=json');

/** @param {JsonSchema} schema */
const nameOf = ({ $ref }) => $ref?.split('/').pop() ?? '';

/**
 * The fields of what a path leads to, or of its entries if that is a list. A list of names has none.
 * @param {'Request' | 'NetworkRequest'} request
 * @param {string[]} path
 * @returns {Field[]}
 */
export function fieldsOf(request, ...path) {
  let schema = schemas[request];
  for (const key of path) {
    const property = schema.properties?.[key] ?? {};
    schema = schemas[nameOf(property.items ?? property)] ?? {};
  }
  return Object.entries(schema.properties ?? {}).map(([key, property]) => ({
    key,
    title: fieldName(key),
    kind: kindOf(property.items ?? property),
    hint: property.description ?? '',
    byProduct: nameOf(property) === 'ProductCosts',
  }));
}

/** @param {JsonSchema} schema @returns {CellKind} */
function kindOf(schema) {
  if (schema.type === 'string') return 'TEXT';
  if (schema.type === 'boolean') return 'FLAG';
  return nameOf(schema).startsWith('Supply') ? 'SUPPLY' : 'VALUE';
}

/** @param {'Request' | 'NetworkRequest'} request @param {string[]} path */
export const fieldAt = (request, ...path) =>
  /** @type {Field} */ (fieldsOf(request, ...path.slice(0, -1)).find(({ key }) => key === path.at(-1)));
