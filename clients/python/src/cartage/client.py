"""The calls to the service."""

import json
import math
import os
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import quote

import httpx
from tqdm.auto import tqdm

from cartage.encoding import Request, encode
from cartage.errors import JobFailed, Unavailable
from cartage.results import BatchResults, Ending, Result
from cartage.retries import Backoff

_POLL_SECONDS = 10.0
# The service answers a large batch only once it has stored all of it.
_TIMEOUT = httpx.Timeout(300, connect=10)
_POLL_TIMEOUT = httpx.Timeout(_POLL_SECONDS + 50, connect=10)


class Client:
    """A connection to Cartage. Close it, or use it in a `with`.

    The URL and the key default to CARTAGE_URL and CARTAGE_API_KEY. A call is tried again for up to
    `patience` seconds while the service is away or busy. That is safe, since every submission has
    an idempotency key.
    """

    def __init__(
        self,
        url: str | None = None,
        *,
        api_key: str | None = None,
        patience: float = 120,
        headers: Mapping[str, str] | None = None,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        key = api_key or os.environ.get("CARTAGE_API_KEY")
        self._patience = patience
        self._http = httpx.Client(
            base_url=url or os.environ.get("CARTAGE_URL") or "http://127.0.0.1:8080",
            headers={**({"Authorization": f"Bearer {key}"} if key else {}), **(headers or {})},
            timeout=_POLL_TIMEOUT,
            transport=transport,
        )

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._http.close()

    def solve(
        self, request: Request, *, idempotency_key: str | None = None, timeout: float = math.inf
    ) -> Result:
        """Submits a request and waits for its result."""
        key = idempotency_key or str(uuid.uuid4())
        job_id = self.submit(request, idempotency_key=key)
        with _submitted_under(key):
            return self.result(job_id, timeout=timeout)

    def submit(self, request: Request, *, idempotency_key: str | None = None) -> str:
        """Returns the job's id once the service has stored it."""
        return self._submit("/v1/jobs", encode(request), "application/json", {}, idempotency_key)

    def solve_file(
        self,
        path: str | os.PathLike[str],
        options: Mapping[str, str | float | bool] | None = None,
        *,
        idempotency_key: str | None = None,
        timeout: float = math.inf,
    ) -> Result:
        """Solves a workbook, a CSV or any other file that the service reads.

        The options are those for solving and for reading, under the API's names.
        """
        key = idempotency_key or str(uuid.uuid4())
        file = Path(path)
        query: dict[str, Any] = {"name": file.name, **(options or {})}
        job_id = self._submit("/v1/jobs", file.read_bytes(), "application/octet-stream", query, key)
        with _submitted_under(key):
            return self.result(job_id, timeout=timeout)

    def result(self, job_id: str, *, timeout: float = math.inf) -> Result:
        """Waits for a job. Raises JobFailed if it has no result, or TimeoutError if it goes on."""
        path = _path("jobs", job_id)
        deadline = time.monotonic() + timeout
        while True:
            wait = min(_POLL_SECONDS, max(0, deadline - time.monotonic()))
            job = self._get(path, wait=f"{wait:.3f}")
            if job["status"] == "succeeded":
                return Result(job_id, self._get(path + "/result"))
            if job["status"] == "failed":
                raise JobFailed(job_id, job["error"]["code"], job["error"]["message"])
            if job["status"] == "cancelled":
                raise JobFailed(job_id, "cancelled", "Retry it, or submit it with a new key.")
            if time.monotonic() >= deadline:
                raise TimeoutError(f"Job {job_id} is still {job['status']} after {timeout} s.")

    def solve_batch(
        self,
        requests: Iterable[Request],
        *,
        skip_invalid: bool = False,
        idempotency_key: str | None = None,
        progress: bool = True,
    ) -> BatchResults:
        """Submits a batch and follows it to its end."""
        key = idempotency_key or str(uuid.uuid4())
        batch_id = self.submit_batch(requests, skip_invalid=skip_invalid, idempotency_key=key)
        with _submitted_under(key):
            return self.results(batch_id, progress=progress)

    def submit_batch(
        self,
        requests: Iterable[Request],
        *,
        skip_invalid: bool = False,
        idempotency_key: str | None = None,
    ) -> str:
        """Returns the batch's id. A bad request refuses all, or with `skip_invalid` fails alone."""
        lines = []
        for index, request in enumerate(requests):
            try:
                lines.append(encode(request) + b"\n")
            except (TypeError, ValueError) as error:
                raise type(error)(f"In request {index}: {error}") from None
        query = {"onInvalid": "skip"} if skip_invalid else {}
        body = b"".join(lines)
        return self._submit("/v1/batches", body, "application/x-ndjson", query, idempotency_key)

    def results(self, batch_id: str, *, progress: bool = True) -> BatchResults:
        """Follows a batch to its end, with a progress bar on standard error."""
        total = self._get(_path("batches", batch_id))["total"]
        endings: dict[int, Ending] = {}
        with tqdm(total=total, unit="job", disable=not progress) as bar:
            for ending in self.follow(batch_id):
                # A job that is retried ends again.
                bar.update(0 if ending.index in endings else 1)
                endings[ending.index] = ending
        return BatchResults(batch_id, endings.values())

    def follow(self, batch_id: str, *, after: str | None = None) -> Iterator[Ending]:
        """Yields each ending once, as it comes, and goes on from the last if a reply breaks off."""
        path = _path("batches", batch_id)
        backoff = Backoff(self._patience)
        while True:
            # Asked first, so that the reply that follows a yes has the last endings.
            done = self._get(path)["done"]
            query = {"order": "finished", "wait": "0" if done else str(_POLL_SECONDS)}
            query.update({"after": after} if after else {})
            try:
                with self._http.stream("GET", path + "/results", params=query) as response:
                    if not response.is_success:
                        response.read()
                        backoff.after_reply(response)
                        continue
                    for line in _lines(response.iter_bytes()):
                        ending = Ending.of(json.loads(line))
                        after = ending.cursor
                        backoff.reset()
                        yield ending
            except httpx.TransportError as error:
                backoff.after_break(error, self._http.base_url)
                continue
            if done:
                return
            backoff.reset()

    def _submit(
        self, path: str, body: bytes, media_type: str, query: Mapping[str, Any], key: str | None
    ) -> str:
        key = key or str(uuid.uuid4())
        headers = {"Content-Type": media_type, "Idempotency-Key": key}
        request = self._http.build_request(
            "POST", path, content=body, params=query, headers=headers, timeout=_TIMEOUT
        )
        return str(self._send(request, Backoff(self._patience, key))["id"])

    def _get(self, path: str, **query: str) -> dict[str, Any]:
        request = self._http.build_request("GET", path, params=query)
        return self._send(request, Backoff(self._patience))

    def _send(self, request: httpx.Request, backoff: Backoff) -> dict[str, Any]:
        while True:
            try:
                response = self._http.send(request)
            except httpx.TransportError as error:
                backoff.after_break(error, self._http.base_url)
                continue
            if response.is_success:
                return dict(response.json())
            backoff.after_reply(response)


@contextmanager
def _submitted_under(key: str) -> Iterator[None]:
    """The caller never saw the id, so only the key leads back to the work that was stored."""
    try:
        yield
    except Unavailable as error:
        raise Unavailable(error.cause, key) from None


def _path(collection: str, resource_id: str) -> str:
    return f"/v1/{collection}/{quote(str(resource_id), safe='')}"


def _lines(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Whole lines only. httpx's own would also split at a U+2028 within a name."""
    partial: list[bytes] = []
    for chunk in chunks:
        *ends, rest = chunk.split(b"\n")
        for end in ends:
            yield b"".join([*partial, end])
            partial = []
        partial.append(rest)
    if any(partial):
        raise httpx.ReadError("The results ended in the middle of a line.")
