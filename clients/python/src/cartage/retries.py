"""When to try a call again."""

import random
import time

import httpx

from cartage.errors import Refused, Unavailable

_TRANSIENT = (429, 502, 503, 504)
_FIRST_PAUSE = 0.1
_LONGEST_PAUSE = 10.0


class Backoff:
    """The pauses between the tries of one call. They double, and obey Retry-After."""

    def __init__(self, patience: float, idempotency_key: str | None = None) -> None:
        self._patience = patience
        self._key = idempotency_key
        self.reset()

    def reset(self) -> None:
        """Starts afresh, after progress."""
        self._pause = _FIRST_PAUSE
        self._deadline: float | None = None

    def after_break(self, error: httpx.TransportError, url: httpx.URL) -> None:
        """Waits for the next try, or raises if the patience is spent."""
        if isinstance(error, httpx.UnsupportedProtocol):
            raise ValueError(f"The URL is {url}. Start it with http:// or https://.") from None
        if isinstance(error, httpx.LocalProtocolError):
            raise ValueError(f"The key or a header cannot be sent to {url}.") from None
        self._wait(f"Cartage at {url} does not answer ({error!r}).", 0)

    def after_reply(self, response: httpx.Response) -> None:
        """The same for an error from the service, most of which are final."""
        refusal = Refused.of(response)
        if refusal.status not in _TRANSIENT or _never_fits(response):
            raise refusal
        asked = response.headers.get("Retry-After", "")
        self._wait(f"Cartage is busy or away. {refusal}", int(asked) if asked.isdecimal() else 0)

    def _wait(self, cause: str, at_least: float) -> None:
        now = time.monotonic()
        if self._deadline is None:
            self._deadline = now + self._patience
        # Jitter keeps the clients that lost a service together from coming back together.
        pause = at_least + random.uniform(0.5, 1) * self._pause
        if now + pause > self._deadline:
            raise Unavailable(cause, self._key)
        time.sleep(pause)
        self._pause = min(2 * self._pause, _LONGEST_PAUSE)


def _never_fits(response: httpx.Response) -> bool:
    """Cartage's own 429 says when to try again, unless the work is more than the whole quota."""
    return (
        response.status_code == 429
        and "Retry-After" not in response.headers
        and str(response.headers.get("Content-Type")).startswith("application/problem+json")
    )
