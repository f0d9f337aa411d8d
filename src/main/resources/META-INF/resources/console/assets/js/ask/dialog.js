// A question's form, over the page. A refusal is told inside it, so that nothing typed is lost.
import { fill, h } from '../lib/dom.js';
import { notice } from '../lib/parts.js';
import { attempt, reasons } from '../lib/trouble.js';

/**
 * Returns a function that opens it.
 * @param {string} id
 * @param {string} title
 * @param {Child} content
 * @param {() => Promise<void>} submit
 */
export function dialog(id, title, content, submit) {
  const trouble = h('div', { role: 'alert' });
  const onsubmit = attempt(() => submit().catch((failure) => fill(trouble, notice('bad', null, reasons(failure)))));
  /** @type {HTMLDialogElement} */
  const box = h('dialog', { id, 'aria-label': title, onclose: () => box.remove() },
    h('form.stack', { onsubmit }, h('h2', title), content, trouble,
      h('div.actions', h('button.primary', 'Solve'), h('button', { type: 'button', onclick: () => box.close() }, 'Cancel'))));
  return () => {
    fill(trouble);
    document.body.append(box);
    box.showModal();
  };
}

/** @param {string} label @param {Child[]} control */
export const field = (label, ...control) => h('label.field', label, control);
