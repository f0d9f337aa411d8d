// A job's Problem tab.
import { id, showJob } from '../job/frame.js';
import { outlineOf } from '../lib/api.js';
import { byId, fill, h } from '../lib/dom.js';
import { card, empty, figures } from '../lib/parts.js';
import { fieldName } from '../lib/words.js';
import { outlineView } from './outline.js';

/** @param {Record<string, string>} options */
const inFieldNames = (options) => Object.fromEntries(Object.entries(options).map(([name, value]) => [fieldName(name), value]));

showJob();
const outline = await outlineOf(id);
const download = h('a.button', { href: `/v1/jobs/${id}/request`, download: `${id}-request.json` }, 'Download the request');

fill(byId('content'), outline
  ? [
    card('problem', 'As understood', outlineView(outline)),
    card('settings', 'Options',
      Object.keys(outline.options).length > 0 ? figures(inFieldNames(outline.options)) : h('p.quiet', 'All are at their defaults.'),
      h('div.actions', download)),
  ]
  : h('section.card', empty('Nothing to draw', 'The request is too large to show here, or was refused.', download)));
