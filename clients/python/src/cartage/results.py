"""Results as frames. Columns have the names that the HTTP API gives those fields."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import pandas as pd

_SHIPMENT = ["from", "to", "quantity", "unitCost"]
_JOB = "index jobId name status outcome totalCost shortfall overdraw error".split()
_FIGURES = ["quantity", "unitCost", "totalCost", "shortfall", "overdraw"]


@dataclass(frozen=True)
class Result:
    """What a job came to. `json` has every field of the reply."""

    job_id: str
    json: dict[str, Any]

    def __repr__(self) -> str:
        return (
            f"Result(outcome={self.outcome!r}, total_cost={self.total_cost},"
            f" shortfall={self.shortfall}, job_id={self.job_id!r})"
        )

    @property
    def outcome(self) -> str:
        """optimal, feasible, infeasible, invalid or unbounded."""
        return str(self.json["outcome"])

    @property
    def total_cost(self) -> float | None:
        """None if there is no plan."""
        total = self.json["totalCost"]
        return None if total is None else float(total)

    @property
    def shortfall(self) -> float:
        """The demand that is not met. An optimal plan can have some."""
        return float(self.unmet_demand.sum())

    @property
    def unmet_demand(self) -> pd.Series:
        return pd.Series(self.json["unmetDemand"], dtype=float, name="unmetDemand")

    @property
    def unused_supply(self) -> pd.Series:
        return pd.Series(self.json["unusedSupply"], dtype=float, name="unusedSupply")

    @property
    def shipments(self) -> pd.DataFrame:
        """A row for each shipment. It can be sent back as a request's plan."""
        return _frame(self.json["shipments"], _SHIPMENT)

    @property
    def matrix(self) -> pd.DataFrame:
        """What each place that sends anything sends to each that receives, in all."""
        totals = self.shipments.groupby(["from", "to"], sort=False)["quantity"].sum()
        return totals.unstack(fill_value=0.0)


@dataclass(frozen=True)
class Ending:
    """A job of a batch that has ended. `cursor` lets a later `follow` go on from here."""

    index: int
    job_id: str
    name: str | None
    status: str
    shortfall: float | None
    overdraw: float | None
    result: Result | None
    error: str | None
    cursor: str

    @classmethod
    def of(cls, line: dict[str, Any]) -> "Ending":
        result, error = line.get("result"), line.get("error")
        return cls(
            index=line["index"],
            job_id=line["jobId"],
            name=line["name"],
            status=line["status"],
            shortfall=line.get("shortfall"),
            overdraw=line.get("overdraw"),
            result=None if result is None else Result(line["jobId"], result),
            error=None if error is None else error["message"],
            cursor=line["cursor"],
        )


class BatchResults:
    """The last ending of each job of a batch, in the order of submission."""

    def __init__(self, batch_id: str, endings: Iterable[Ending]) -> None:
        latest = {ending.index: ending for ending in endings}
        self.batch_id = batch_id
        self.endings = [latest[index] for index in sorted(latest)]

    @property
    def jobs(self) -> pd.DataFrame:
        """A row for each job, under its index in the batch."""
        rows = [
            {
                "index": ending.index,
                "jobId": ending.job_id,
                "name": ending.name,
                "status": ending.status,
                "outcome": ending.result.outcome if ending.result else None,
                "totalCost": ending.result.total_cost if ending.result else None,
                "shortfall": ending.shortfall,
                "overdraw": ending.overdraw,
                "error": ending.error,
            }
            for ending in self.endings
        ]
        return _frame(rows, _JOB).set_index("index")

    @property
    def shipments(self) -> pd.DataFrame:
        """The shipments of every job, each beside its job's index and name."""
        rows = [
            {"index": ending.index, "name": ending.name, **shipment}
            for ending in self.endings
            if ending.result
            for shipment in ending.result.json["shipments"]
        ]
        return _frame(rows, ["index", "name", *_SHIPMENT])


def _frame(rows: list[dict[str, Any]], columns: list[str]) -> pd.DataFrame:
    """These columns are there even without rows, and a figure is a float whether whole or not."""
    frame = pd.DataFrame(rows) if rows else pd.DataFrame(columns=columns)
    return frame.astype({column: float for column in _FIGURES if column in columns})
