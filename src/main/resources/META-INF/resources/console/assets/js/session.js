// Signs in and out. The service keeps the key in a cookie that no script can read.
import { Refusal, send } from './lib/api.js';
import { byId } from './lib/dom.js';
import { attempt } from './lib/trouble.js';

byId('sign-in')?.addEventListener('submit', attempt(async ({ target }) => {
  const key = target.elements.key.value.trim();
  if (!/^[!-~]+$/.test(key)) {
    throw new Refusal(401, 'That is not an API key. Paste the key by itself, as it was printed.');
  }
  await send('/v1/session', { method: 'POST', headers: { Authorization: `Bearer ${key}` } });
  location.reload();
}));

byId('sign-out')?.addEventListener('click', attempt(async () => {
  await send('/v1/session', { method: 'DELETE' });
  location.assign('/');
}));
