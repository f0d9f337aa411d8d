// The way into the Import page from other pages.
import { h } from '../lib/dom.js';
import { attempt } from '../lib/trouble.js';
import { keepImport } from './kept.js';

/** A button that takes files there, with the options that they are read by. @param {() => Import} current */
export const importButton = (current) => h('div.actions', h('button.small', {
  onclick: attempt(async () => {
    await keepImport(current());
    location.assign('/console/import');
  }),
}, 'See the sheet, and correct its roles'));
