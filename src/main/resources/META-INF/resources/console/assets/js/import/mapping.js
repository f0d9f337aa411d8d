// A mapping: the roles that the user has given, in the form that the command line and the API take.
import { form, post } from '../lib/api.js';
import { contains, overlap } from './ranges.js';

/** As the service knows one among other files. @param {File} file */
export const isMapping = (file) => /mapping.*\.json$/i.test(file.name);

/** @param {RoleChoice[]} entries */
export function asJson(entries) {
  const roles = [...new Set(entries.map(({ role }) => role))].map((role) => {
    const places = entries.filter((entry) => entry.role === role).map(({ where }) => where);
    return [role, places.length === 1 ? places[0] : places];
  });
  return `${JSON.stringify(Object.fromEntries(roles), null, 2)}\n`;
}

/**
 * Has the service read a mapping, so that every form of it is understood as it will be later.
 * @param {File} file
 * @param {Record<string, string>} [options] those that give roles count too
 * @returns {Promise<RoleChoice[]>}
 */
export const entriesOf = async (file, options) => post('/console/sheets/mapping', await form([file], options));

/**
 * The entries with one more. It replaces any that it overlaps, but to leave out a part of one leaves the rest.
 * @param {Placed<RoleChoice>[]} entries
 * @param {Placed<RoleChoice>} added
 */
export function withEntry(entries, added) {
  const [area] = added.areas;
  /** @param {Placed<RoleChoice>} entry */
  const isReplaced = ({ about, areas }) => (area
    ? areas.some((own) => (added.about.role === 'ignore' ? contains(area, own) : overlap(area, own)))
    : about.role === added.about.role && about.where === added.about.where);
  return [...entries.filter((entry) => !isReplaced(entry)), added];
}

/** A name by which the service knows it for a mapping. @param {File[]} files */
export const fileName = ([first]) => `${first.name.replace(/\.[^.]*$/, '') || 'problem'}.mapping.json`;

/**
 * The command that reads the files in the same way.
 * @param {File[]} files
 * @param {Record<string, string>} hints
 */
export function command(files, hints) {
  /** @param {string} word */
  const quoted = (word) => (/^[\p{L}\p{N}_./=-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  /** @param {string} name */
  const path = (name) => (name.startsWith('-') ? `./${name}` : name);
  const flags = Object.entries(hints).map(([name, value]) => `--${name}=${value}`);
  return ['cartage', 'solve', ...files.map(({ name }) => path(name)), ...files.length > 1 ? ['--join'] : [],
    '--mapping', path(fileName(files)), ...flags].map(quoted).join(' ');
}
