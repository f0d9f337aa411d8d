"""Solves each line of an NDJSON file with SciPy's linprog. Prints the seconds taken, then each optimum."""
import json
import sys
import time

import numpy as np
from scipy.optimize import linprog


def ranks(values):
    return np.array(values, dtype=float).mean(axis=-1)


def optimum(request):
    supply, demand, cost = (ranks(request[field]) for field in ("supply", "demand", "cost"))
    rows, columns = cost.shape
    sends = np.kron(np.eye(rows), np.ones(columns))
    receives = np.kron(np.ones(rows), np.eye(columns))
    return linprog(cost.ravel(), A_ub=sends, b_ub=supply, A_eq=receives, b_eq=demand, method="highs").fun


start = time.perf_counter()
with open(sys.argv[1], encoding="utf-8") as lines:
    optima = [optimum(json.loads(line)) for line in lines]
print(time.perf_counter() - start)
print("\n".join(map(repr, optima)))
