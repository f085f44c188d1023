"""Problems of redundancy allocation: versions in parallel, in stages in series."""

import random
from collections.abc import Sequence

from benchmarks.models import Spec

# Fyffe, Hines and Lee, System Reliability Allocation and a Computational Algorithm:
# (reliability, cost, weight) of each version of each stage.
_FYFFE = [
    [(0.9, 1, 3), (0.93, 1, 4), (0.91, 2, 2), (0.95, 2, 5)],
    [(0.95, 2, 8), (0.94, 1, 10), (0.93, 1, 9)],
    [(0.85, 2, 7), (0.9, 3, 5), (0.87, 1, 6), (0.92, 4, 4)],
    [(0.83, 3, 5), (0.87, 4, 6), (0.85, 5, 4)],
    [(0.94, 2, 4), (0.93, 2, 3), (0.95, 3, 5)],
    [(0.99, 3, 5), (0.98, 3, 4), (0.97, 2, 5), (0.96, 2, 4)],
    [(0.91, 4, 7), (0.92, 4, 8), (0.94, 5, 9)],
    [(0.81, 3, 4), (0.9, 5, 7), (0.91, 6, 6)],
    [(0.97, 2, 8), (0.99, 3, 9), (0.96, 4, 7), (0.91, 3, 8)],
    [(0.83, 4, 6), (0.85, 4, 5), (0.9, 5, 6)],
    [(0.94, 3, 5), (0.95, 4, 6), (0.96, 5, 6)],
    [(0.79, 2, 4), (0.82, 3, 5), (0.85, 4, 6), (0.9, 5, 7)],
    [(0.98, 2, 5), (0.99, 3, 5), (0.97, 2, 6)],
    [(0.9, 4, 6), (0.92, 4, 7), (0.95, 5, 6), (0.99, 6, 9)],
]
# Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
# examples 5.1 to 5.3: (performance, availability, cost) of each version of each stage.
_COAL = [
    [
        (1.2, 0.98, 0.59),
        (1, 0.977, 0.535),
        (0.85, 0.982, 0.47),
        (0.85, 0.978, 0.42),
        (0.48, 0.983, 0.4),
        (0.31, 0.92, 0.18),
        (0.26, 0.984, 0.22),
    ],
    [
        (1, 0.995, 0.205),
        (0.92, 0.996, 0.189),
        (0.53, 0.997, 0.091),
        (0.28, 0.997, 0.056),
        (0.21, 0.998, 0.042),
    ],
    [(1, 0.971, 7.525), (0.6, 0.973, 4.72), (0.4, 0.971, 3.59), (0.2, 0.976, 2.42)],
    [
        (1.15, 0.977, 0.18),
        (1, 0.978, 0.16),
        (0.91, 0.978, 0.15),
        (0.72, 0.983, 0.121),
        (0.72, 0.981, 0.102),
        (0.72, 0.971, 0.096),
        (0.55, 0.983, 0.071),
        (0.25, 0.982, 0.049),
        (0.25, 0.97, 0.044),
    ],
    [(1.28, 0.984, 0.986), (1, 0.983, 0.825), (0.6, 0.987, 0.49), (0.51, 0.981, 0.475)],
]
# What each stage has before the expansion: (performance, availability, count).
_INSTALLED = [
    (0.75, 0.988, 2),
    (0.28, 0.997, 3),
    (0.66, 0.972, 2),
    (0.54, 0.983, 2),
    (0.66, 0.981, 2),
]
_LOAD = {1.0: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
_VERSION = ("performance", "availability", "cost")


def coal_transport(*, mix: bool, expansion: bool = False) -> Spec:
    stages = [[dict(zip(_VERSION, each, strict=True)) for each in stage] for stage in _COAL]
    spec = _series(stages, {"min": 0 if expansion else 1, "max": 6, "mix": mix})
    if expansion:
        keys = ("performance", "availability", "count")
        spec["elements"] = {
            f"old{s}": dict(zip(keys, old, strict=True)) for s, old in enumerate(_INSTALLED)
        }
        for stage, name in zip(spec["system"]["series"], spec["elements"], strict=True):
            stage["parallel"].append(name)
    return spec | _cheapest(0.99)


def fyffe(weight: int) -> Spec:
    stages = [
        [{"reliability": r, "cost": c, "resources": {"weight": w}} for r, c, w in stage]
        for stage in _FYFFE
    ]
    limits = {"cost": {"at_most": 130}, "weight": {"at_most": weight}}
    wishes = {"optimize": {"maximize": "availability"}, "require": limits}
    return _series(stages, {"min": 1, "max": 8}) | wishes


def generated(availability: float, seed: int = 1) -> Spec:
    """15 stages of 10 versions. Price follows size and quality, so that few versions are idle."""
    rng = random.Random(seed)

    def version(price: float) -> Spec:
        size, down = rng.randint(20, 120) / 100, rng.randint(5, 100) / 1000
        cost = price * size**0.8 * (0.03 / down) ** 0.15 * rng.uniform(0.9, 1.1)
        return {"performance": size, "unavailability": down, "cost": round(cost, 3)}

    prices = [rng.uniform(0.3, 3) for _ in range(15)]
    stages = [[version(price) for _ in range(10)] for price in prices]
    return _series(stages, {"min": 1, "max": 6}) | _cheapest(availability)


def _series(stages: Sequence[Sequence[Spec]], sizes: Spec) -> Spec:
    named = [{f"s{s}v{v}": each for v, each in enumerate(stage)} for s, stage in enumerate(stages)]
    return {
        "catalog": {name: each for stage in named for name, each in stage.items()},
        "system": {
            "series": [{"parallel": [{"choose": {"from": list(stage)} | sizes}]} for stage in named]
        },
    }


def _cheapest(availability: float) -> Spec:
    limits = {"availability": {"at_least": availability}}
    return {"demand": _LOAD, "optimize": {"minimize": "cost"}, "require": limits}
