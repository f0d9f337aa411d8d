// Files that come from the user's machine, and go to it.
import { h } from './dom.js';

/** Takes files that are dropped anywhere on the page. @param {(files: File[]) => void} choose */
export function acceptDrops(choose) {
  /** @param {boolean} on */
  const mark = (on) => document.body.classList.toggle('dragging', on);
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    mark(true);
  });
  document.addEventListener('dragleave', (event) => event.relatedTarget || mark(false));
  document.addEventListener('drop', (event) => {
    mark(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    choose([...event.dataTransfer.files]);
  });
}

/**
 * Has a button open a hidden picker.
 * @param {HTMLElement} button
 * @param {HTMLInputElement} picker
 * @param {(files: File[]) => void} choose
 */
export function onPicked(button, picker, choose) {
  button.addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files?.length) choose([...picker.files]);
    // So that the same file, once corrected, can be chosen again.
    picker.value = '';
  });
}

/** @param {string} name @param {BlobPart} content @param {string} type */
export function saveFile(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
