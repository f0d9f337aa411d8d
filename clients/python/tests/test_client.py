import os
import uuid
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import httpx
import numpy as np
import pandas as pd
import pytest

import cartage

Tamper = Callable[[httpx.Request, httpx.Response], httpx.Response]


def one_lane(demand: float, **fields: Any) -> dict[str, Any]:
    return {"supply": [100], "demand": [demand], "cost": [[2]], **fields}


class Tampering(httpx.HTTPTransport):
    """Reaches the real service, and spoils its replies as a bad network would."""

    def __init__(self, tamper: Tamper) -> None:
        super().__init__()
        self.tamper = tamper

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        response = super().handle_request(request)
        response.read()
        return self.tamper(request, response)


def test_frames_go_in_and_frames_come_out(client: cartage.Client) -> None:
    cost = [[(3, 4, 6), 5], [7, (2, 4)]]
    request = {
        "cost": pd.DataFrame(cost, index=["Leeds", "Derby"], columns=["York", "Hull"]),
        "supply": pd.Series({"Derby": 50, "Leeds": 60}),
        "demand": {"York": [35, 40, 45], "Hull": 55},
    }
    result = client.solve(request)

    assert (result.outcome, result.total_cost, result.shortfall) == ("optimal", 345, 0)
    assert result.matrix.to_dict("index") == {
        "Leeds": {"York": 40, "Hull": 5},
        "Derby": {"York": 0, "Hull": 50},
    }
    assert result.unused_supply.to_dict() == {"Leeds": 15}
    given = client.solve({**request, "plan": result.shipments, "options": {"method": "given"}})
    assert (given.outcome, given.total_cost) == ("optimal", 345)


def test_a_result_shows_its_main_figures(client: cartage.Client) -> None:
    assert "outcome='optimal', total_cost=200.0, shortfall=1.0" in repr(client.solve(one_lane(101)))


def test_a_file_is_solved_with_options(client: cartage.Client, tmp_path: Path) -> None:
    file = tmp_path / "Köln.csv"
    file.write_text(";York;Supply\nLeeds;1.200;9\nDemand;2;\n")
    key = str(uuid.uuid4())
    options: dict[str, str | bool] = {"decimal": "comma", "sensitivity": True}
    result = client.solve_file(file, options, idempotency_key=key)

    assert result.total_cost == 2400
    assert "sensitivity" in result.json
    assert client.solve_file(str(file), options, idempotency_key=key).job_id == result.job_id


def test_a_single_fault_is_told_once(client: cartage.Client) -> None:
    with pytest.raises(cartage.Refused) as refused:
        client.solve(one_lane(1, options={"whole_units": True}))
    assert str(refused.value).count('Did you mean "wholeUnits"?') == 1


def test_a_url_without_a_scheme_gets_the_remedy() -> None:
    with pytest.raises(ValueError, match="Start it with http://"):
        cartage.Client("localhost:1").submit(one_lane(1))


def test_arrays_with_a_closed_lane_and_a_shortage(client: cartage.Client) -> None:
    cost = np.array([[[1, 2, 3], [np.nan] * 3]])
    result = client.solve({"supply": np.array([9]), "demand": np.array([4, 5]), "cost": cost})

    assert (result.total_cost, result.shortfall) == (8, 5)
    assert result.unmet_demand.to_dict() == {"D2": 5}


def test_a_network_of_frames(client: cartage.Client) -> None:
    places = pd.DataFrame(
        {"supply": [100, None, None], "capacity": [None, 40, None], "demand": [None, None, 50]},
        index=["Leeds", "Rugby", "Bath"],
    )
    lanes = pd.DataFrame(
        [("Leeds", "Rugby", 3), ("Rugby", "Bath", 4), ("Leeds", "Bath", 12)],
        columns=["from", "to", "cost"],
    )
    assert client.solve({"places": places, "lanes": lanes}).total_cost == 40 * 7 + 10 * 12


def test_no_plan_gives_empty_frames(client: cartage.Client) -> None:
    result = client.solve(one_lane(200, options={"shortage": "fail"}))

    assert (result.outcome, result.total_cost) == ("infeasible", None)
    assert list(result.shipments.columns) == ["from", "to", "quantity", "unitCost"]
    assert result.matrix.empty


def test_a_refusal_names_its_faults(client: cartage.Client) -> None:
    with pytest.raises(cartage.Refused, match="/1/cost/0/0") as refused:
        client.submit_batch([one_lane(1), one_lane(1, cost=[[[3, 2, 1]]])])
    assert refused.value.status == 422
    assert [fault.pointer for fault in refused.value.faults] == ["/1/cost/0/0"]


def test_a_batch_is_followed_with_a_bar_and_returned_in_order(
    client: cartage.Client, capsys: pytest.CaptureFixture[str]
) -> None:
    requests = [one_lane(demand, name=f"day\u2028{demand}") for demand in range(1, 301)]
    results = client.solve_batch([*requests, {"name": "bad"}], skip_invalid=True)

    jobs = results.jobs
    assert list(jobs.index) == list(range(301))
    assert list(jobs["totalCost"][:300]) == [2 * min(d, 100) for d in range(1, 301)]
    assert list(jobs["shortfall"][:300]) == [max(d - 100, 0) for d in range(1, 301)]
    assert list(jobs.loc[300, ["name", "status"]]) == ["bad", "failed"]
    assert list(results.shipments["name"]) == [request["name"] for request in requests]
    assert "301/301" in capsys.readouterr().err
    with pytest.raises(cartage.JobFailed) as failed:
        client.result(jobs.loc[300, "jobId"])
    assert failed.value.code == "invalid"


def test_a_submission_whose_reply_is_lost_is_stored_once() -> None:
    ids = []

    def lose_two(request: httpx.Request, response: httpx.Response) -> httpx.Response:
        ids.append(response.json()["id"])
        if len(ids) == 1:
            raise httpx.ReadError("lost")
        return httpx.Response(502, text="<html>") if len(ids) == 2 else response

    with cartage.Client(os.environ["CARTAGE_URL"], transport=Tampering(lose_two)) as client:
        batch_id = client.submit_batch(one_lane(demand) for demand in (1, 2))
    assert ids == [batch_id] * 3


def test_ones_own_key_gives_the_same_job_whatever_the_order_of_fields(
    client: cartage.Client,
) -> None:
    key = str(uuid.uuid4())
    first = client.submit(one_lane(1), idempotency_key=key)

    assert client.submit(dict(reversed(one_lane(1).items())), idempotency_key=key) == first
    with pytest.raises(cartage.Refused):
        client.submit(one_lane(2), idempotency_key=key)


def test_following_gives_each_ending_once_although_replies_break_off() -> None:
    breaks = []

    def cut(request: httpx.Request, response: httpx.Response) -> httpx.Response:
        def start_only() -> Iterator[bytes]:
            yield response.content[:5000]
            breaks.append(request)
            # A proxy can hide the break, and end the reply as if it were whole.
            if len(breaks) % 2 or response.content[4999:5000] == b"\n":
                raise httpx.ReadError("cut")

        long = request.url.path.endswith("/results") and len(response.content) > 5000
        return httpx.Response(200, content=start_only()) if long else response

    with cartage.Client(os.environ["CARTAGE_URL"], transport=Tampering(cut)) as client:
        batch_id = client.submit_batch(one_lane(demand) for demand in range(1, 41))
        endings = list(client.follow(batch_id))
        assert list(client.follow(batch_id, after=endings[29].cursor)) == endings[30:]
    assert sorted(ending.index for ending in endings) == list(range(40))
    assert len(breaks) > 2


def test_retry_after_is_obeyed_until_the_patience_is_spent(monkeypatch: pytest.MonkeyPatch) -> None:
    pauses: list[float] = []
    monkeypatch.setattr("time.sleep", pauses.append)
    asked = iter(["7", "3600"])
    busy = httpx.MockTransport(
        lambda _: httpx.Response(429, headers={"Retry-After": next(asked)}, json={"detail": "Full"})
    )

    with pytest.raises(cartage.Unavailable, match="Full.*idempotency_key='night'"):
        cartage.Client(transport=busy).submit(one_lane(1), idempotency_key="night")
    assert [int(pause) for pause in pauses] == [7]


def test_a_batch_larger_than_the_whole_quota_is_not_sent_again() -> None:
    problem = {"Content-Type": "application/problem+json"}
    from_a_proxy = httpx.Response(429, text="<html>")
    replies = iter([from_a_proxy, httpx.Response(429, headers=problem, json={"detail": "Split"})])

    with pytest.raises(cartage.Refused, match="429: Split"):
        cartage.Client(transport=httpx.MockTransport(lambda _: next(replies))).submit_batch([{}])


def test_a_wait_that_runs_out_names_the_job() -> None:
    queued = httpx.MockTransport(lambda _: httpx.Response(200, json={"status": "queued"}))
    with pytest.raises(TimeoutError, match="Job 42 is still queued"):
        cartage.Client(transport=queued).result("42", timeout=0)


def test_an_outage_after_the_submission_still_gives_its_key() -> None:
    keys: list[str] = []

    def store_and_go_away(request: httpx.Request) -> httpx.Response:
        if request.method == "GET":
            return httpx.Response(503)
        keys.append(request.headers["Idempotency-Key"])
        return httpx.Response(202, json={"id": "42"})

    client = cartage.Client(patience=0, transport=httpx.MockTransport(store_and_go_away))
    with pytest.raises(cartage.Unavailable) as job:
        client.solve(one_lane(1))
    with pytest.raises(cartage.Unavailable) as batch:
        client.solve_batch([one_lane(1)])
    assert [job.value.idempotency_key, batch.value.idempotency_key] == keys
