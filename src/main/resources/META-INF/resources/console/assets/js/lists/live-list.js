// A list from the API that keeps itself up to date, a page at a time.
import { call, withQuery } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { refresh } from '../lib/refresh.js';
import { LATER, SOON, watch } from '../lib/watch.js';

const PAGE = 25;

/**
 * Shows `draw(items)` in the element. `query()` gives the parameters, and `isLive(item)` whether an
 * item is about to change. Returns `update()`, and `rewind()` for when the query has changed.
 */
export function liveList(element, { path, query, draw, isLive }) {
  // The API pages forwards only, so the way back is remembered.
  let trail = [];
  let next = null;

  const update = watch(
    () => call(withQuery(path, { ...query(), limit: PAGE, after: trail.at(-1) })),
    (page) => {
      next = page.next;
      refresh(element, draw(page.items), (trail.length > 0 || next) && h('div.pager',
        h('span', `Page ${trail.length + 1}`),
        turner('Previous', () => trail.length > 0, () => trail.pop()),
        turner('Next', () => next, () => trail.push(next))));
      return page.items.some(isLive) ? SOON : LATER;
    });

  function turner(text, possible, turn) {
    function onclick() {
      if (!possible()) return;
      turn();
      next = null;
      update();
    }
    return h('button.small', { onclick, 'aria-disabled': String(!possible()) }, text);
  }

  function rewind() {
    trail = [];
    update();
  }

  return { update, rewind };
}
