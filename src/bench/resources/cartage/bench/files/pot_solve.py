"""Reads a table with NumPy, solves it with POT, and prints the plan."""

import sys

import numpy as np
import ot


def main(path: str) -> None:
    with open(path, encoding="utf-8") as file:
        header, *rows, last = file.read().splitlines()
    destinations = header.split(",")[1:-1]
    sources = [row[: row.index(",")] for row in rows]
    table = np.loadtxt(rows, delimiter=",", usecols=range(1, len(destinations) + 2))
    demand = np.array(last.split(",")[1:-1], dtype=float)
    cost = np.ascontiguousarray(table[:, :-1])
    plan = ot.emd(np.ascontiguousarray(table[:, -1]), demand, cost, numItermax=10**9)
    print(f"Total cost {(plan * cost).sum():.0f}")
    for i, j in zip(*plan.nonzero()):
        print(sources[i], destinations[j], f"{plan[i, j]:.0f}")


if __name__ == "__main__":
    main(sys.argv[1])
