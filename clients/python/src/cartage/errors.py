"""What the client raises when the service does not give a result."""

from typing import NamedTuple

import httpx


class CartageError(Exception):
    """The base of the errors below."""


class Fault(NamedTuple):
    """One thing that is wrong with a request, and where, as a JSON Pointer."""

    pointer: str
    detail: str


class Refused(CartageError):
    """The service answered with an error that trying again would not mend."""

    def __init__(self, status: int, detail: str, faults: list[Fault]) -> None:
        super().__init__(status, detail, faults)
        self.status = status
        self.detail = detail
        self.faults = faults

    @classmethod
    def of(cls, response: httpx.Response) -> "Refused":
        try:
            problem = response.json()
            faults = [Fault(f["pointer"], f["detail"]) for f in problem.get("errors", [])]
            return cls(response.status_code, problem["detail"], faults)
        except (ValueError, LookupError, AttributeError, TypeError):
            # A proxy's own page is no problem document.
            return cls(response.status_code, response.reason_phrase, [])

    def __str__(self) -> str:
        faults = (f"{pointer}: {detail}" if pointer else detail for pointer, detail in self.faults)
        further = "".join(f"\n  {fault}" for fault in faults if fault != self.detail)
        return f"{self.status}: {self.detail}{further}"


class Unavailable(CartageError):
    """The service stayed away or busy.

    A submission may have been stored all the same. Send it again with `idempotency_key`, and it
    will exist once.
    """

    def __init__(self, cause: str, idempotency_key: str | None) -> None:
        super().__init__(cause, idempotency_key)
        self.cause = cause
        self.idempotency_key = idempotency_key

    def __str__(self) -> str:
        key = self.idempotency_key
        return self.cause + (f" Send it again with idempotency_key={key!r}." if key else "")


class JobFailed(CartageError):
    """A job failed, or was cancelled, in which case the code is "cancelled"."""

    def __init__(self, job_id: str, code: str, message: str) -> None:
        super().__init__(job_id, code, message)
        self.job_id = job_id
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"Job {self.job_id} has no result ({self.code}). {self.message}"
