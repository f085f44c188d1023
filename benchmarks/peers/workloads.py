"""The models that every package is given."""

import random
from typing import NamedTuple

from benchmarks.models import Spec, generating_units, three_state_stages, two_state_elements
from benchmarks.networks import grid, network


class Workload(NamedTuple):
    name: str
    job: str  # the function that does it, in the script of each package
    model: Spec
    peers: tuple[str, ...]
    lead: float | None  # the target: how many times faster than the fastest peer
    scales: tuple[str, float] | None = None  # or at most so many times an earlier workload


def workloads() -> list[Workload]:
    diagrams, adequacy = ("relibmss", "RePyability"), ("riskmodels", "gen-adequacy")
    graphs, units = ("Graphillion", "RePyability"), "960 generating units"
    return [
        Workload(
            "20 stages of 10 three-state elements", "stages", three_state_stages(), diagrams, 10
        ),
        Workload("Weighted k-out-of-1,000", "weighted", _weighted(1000, 100), adequacy, 3),
        Workload("Consecutive 5-out-of-1,000", "consecutive", _consecutive(), ("relibmss",), 5),
        Workload(units, "units", generating_units(), adequacy, 10),
        Workload(
            "9,600 generating units", "units", generating_units(9600), adequacy, None, (units, 30)
        ),
        Workload("8 x 8 grid, two terminals", "network", network(grid(8, 8)), graphs, 1),
        Workload(
            "Importance of all, weighted k-out-of-200",
            "importance",
            _weighted(200, 20),
            ("relibmss",),
            50,
        ),
    ]


def _weighted(count: int, heaviest: int) -> Spec:
    """k is near the mean working weight, so that the answer is neither 0 nor 1."""
    elements = two_state_elements(count)
    weights = random.Random(4).choices(range(1, heaviest + 1), k=count)
    rule = {"k": int(0.88 * sum(weights)), "weights": weights, "of": list(elements)}
    return {"elements": elements, "system": {"k_of_n": rule}}


def _consecutive() -> Spec:
    elements = two_state_elements(1000)
    return {"elements": elements, "system": {"consecutive": {"k": 5, "of": list(elements)}}}
