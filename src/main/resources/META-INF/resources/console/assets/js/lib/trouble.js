// Tells of failures at the top of the page.
import { Refusal } from './api.js';
import { byId, fill, h } from './dom.js';

export function report(failure) {
  if (!(failure instanceof Refusal)) console.error(failure);
  const details = failure.faults?.length ? failure.faults.map((fault) => fault.detail) : [failure.message];
  if (byId('trouble').firstChild?.dataset.about === failure.message) return;
  fill(byId('trouble'), h('div.notice.bad', { 'data-about': failure.message },
    details.map((detail) => h('p', detail)),
    failure.status === 401 && !byId('sign-in')
      && h('button.small', { onclick: () => location.reload() }, 'Sign in')));
}

addEventListener('unhandledrejection', (event) => report(event.reason));
addEventListener('error', (event) => event.error && report(event.error));

export const clearTrouble = () => fill(byId('trouble'));

/** A listener that reports its failure, and ignores a second press while it is at work. */
export function attempt(work) {
  let busy = false;
  return async (event) => {
    event?.preventDefault();
    if (busy) return;
    busy = true;
    clearTrouble();
    try {
      await work(event);
    } catch (failure) {
      report(failure);
    } finally {
      busy = false;
    }
  };
}
