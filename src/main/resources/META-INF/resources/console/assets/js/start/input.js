// Where the problem comes from: pasted text, files, an example or an earlier job.
import { Refusal, requestOf, send } from '../lib/api.js';
import { byId, fill, h, one } from '../lib/dom.js';
import { acceptDrops, onPicked } from '../lib/files.js';
import { count } from '../lib/numbers.js';
import { attempt } from '../lib/trouble.js';

const EDITABLE_BYTES = 500_000;
const text = one('#text', HTMLTextAreaElement);
/** @type {File[]} */
let chosen = [];

/** The files to send. Pasted text is one with no name. */
export function files() {
  if (chosen.length > 0 || text.value.trim() === '') return chosen;
  return [new File([text.value], '', { type: 'text/plain;charset=utf-8' })];
}

/** Whether the files' names say that they hold many problems. */
export const isNamedBatch = () => chosen.some((file) => /\.(ndjson|jsonl)(\.gz)?$/i.test(file.name));

/**
 * `onNew` hears of another problem, with any options that come with it, and `onEdit` of typing.
 * @param {{onNew: (options: Record<string, string>) => void, onEdit: () => void}} listeners
 */
export function listen({ onNew, onEdit }) {
  /** @param {File[]} list @param {Record<string, string>} options @param {string} label */
  function choose(list, options = {}, label = list.length === 1 ? list[0].name : count(list.length, 'file')) {
    chosen = list;
    fill(byId('chosen'), h('b', label),
      list.length === 1 && isEditable(list[0]) && h('button.small', { onclick: attempt(edit) }, 'Edit as text'),
      h('button.small', { onclick: clear }, 'Clear'));
    byId('chosen').hidden = list.length === 0;
    onNew(options);
  }

  function clear() {
    text.value = '';
    choose([]);
    text.focus();
  }

  async function edit() {
    const written = await chosen[0].text();
    if (/[\0\uFFFD]/.test(written)) {
      throw new Refusal(400, 'Only text in UTF-8 can be edited here. Change the file where it was made, and drop it again.');
    }
    text.value = written;
    text.rows = 12;
    chosen = [];
    byId('chosen').hidden = true;
    text.focus();
    onEdit();
  }

  text.addEventListener('input', onEdit);
  onPicked(byId('choose'), one('#files', HTMLInputElement), choose);
  acceptDrops(choose);
  for (const example of byId('examples').querySelectorAll('button')) {
    example.addEventListener('click', attempt(async () => {
      const { file = '', options } = example.dataset;
      const content = await (await send(`/console/examples/${file}`)).blob();
      choose([new File([content], file)], Object.fromEntries(new URLSearchParams(options)), example.querySelector('b')?.textContent);
      byId('input').scrollIntoView({ block: 'nearest' });
      byId('preview').focus({ preventScroll: true });
    }));
  }

  const job = new URLSearchParams(location.search).get('job');
  if (job) attempt(async () => choose([await requestOf(job)], {}, 'The request of an earlier job'))();
  // The browser puts the text back on a return to this page, and fires no event.
  else addEventListener('pageshow', () => text.value && onEdit());
}

/** @param {File} file */
const isEditable = (file) => file.size <= EDITABLE_BYTES && !/\.(xls[xm]?|ods|zip|gz)$/i.test(file.name);
