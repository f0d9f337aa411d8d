// Updates live content in place, so that focus, selection and animations survive a poll.
import { present } from './dom.js';

/** Makes the parent's children like these. Rows are matched by `data-key`, the rest by position. */
export function refresh(parent, ...children) {
  const hadFocus = parent.contains(document.activeElement);
  const row = hadFocus && document.activeElement.closest('[data-key]');
  reconcile(parent, present(children).map((child) => (child.nodeType ? child : new Text(child))));
  if (hadFocus && !parent.contains(document.activeElement)) {
    (row?.isConnected ? row : parent).querySelector('a, button')?.focus({ preventScroll: true });
  }
}

function reconcile(parent, wanted) {
  const keyOf = (node, position) => node.dataset?.key ?? position;
  const old = new Map([...parent.childNodes].map((node, k) => [keyOf(node, k), node]));
  const next = wanted.map((node, k) => merged(old.get(keyOf(node, k)), node));
  const kept = new Set(next);
  old.forEach((node) => kept.has(node) || node.remove());
  next.forEach((node, k) => {
    if (parent.childNodes[k] !== node) parent.insertBefore(node, parent.childNodes[k] ?? null);
  });
}

function merged(old, node) {
  if (old?.isEqualNode(node)) return old;
  // A button that says something else does something else, so it cannot keep its listener.
  if (!old || node.nodeName === 'BUTTON' || !old.cloneNode().isEqualNode(node.cloneNode())) return node;
  reconcile(old, [...node.childNodes]);
  return old;
}
