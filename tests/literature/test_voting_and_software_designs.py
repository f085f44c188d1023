"""The book's printed designs, put into the problem files. The figures are its own, to more digits
from a separate enumeration.
"""

import json
from pathlib import Path

import pytest

import msrel
from msrel.optimizer import Problem

FOLDER = Path(__file__).parents[2] / "examples" / "literature"


def loaded(name, settings):
    overrides = [f"{path}={json.dumps(value)}" for path, value in settings.items()]
    return msrel.load(FOLDER / f"levitin-{name}.yaml", overrides=overrides)


def result_of(name, settings):
    """One decision that changes nothing stays, so that the file is still a problem."""
    problem = Problem(loaded(name, {**settings, "period": {"choose": {"one_of": [1]}}}))
    (design,) = problem.space.values()
    return msrel.evaluate(problem.model(design))


def vote(threshold, weights, rejects=None):
    if rejects:
        weights = [{"accept": a, "reject": r} for a, r in zip(weights, rejects, strict=True)]
    units = {f"system.voting.units.{n}.weight": each for n, each in enumerate(weights)}
    return {"system.voting.threshold": threshold, **units}


def versions(printed):
    return {
        f"blocks.step{step}.software.versions": [letter + digit for digit in digits]
        for step, (letter, digits) in enumerate(zip("abcde", printed.split(), strict=True), 1)
    }


TWO_SITES = {
    name: {"members": [f"unit{n}" for n in units], "probability": 0.2}
    for name, units in {"a": "15", "b": "234"}.items()
}
ASYMMETRIC = vote(0.3, [0.372, 0.124, 0.031, 2.693, 0.65], [0.402, 1.796, 2.848, 0.526, 0.557])
TIMED = vote(
    0.45, [1.688, 0.334, 0.204, 1.967, 0.909, 0.26], [0.019, 2.597, 1.243, 0.019, 0.019, 0.742]
) | {"system.voting.prior": 0.7}


@pytest.mark.parametrize(
    ("name", "settings", "availability"),
    [
        ("6.13-voting-weights", vote(0.412, [2.4862, 1.8784, 2.4033, 1.6851, 1.547]), 0.981566),
        ("6.14-voting-with-outages", vote(0.4, [3.459, 1.541, 2.444, 2.556]), 0.845643),
        ("6.16-voting-retuned", vote(0.58, [2.759, 0.172, 3.06, 4.009]), 0.891224),
        ("6.16-voting-threshold-only", vote(0.58, []), 0.891224),
        (
            "6.17-voting-separation",
            vote(0.553, [1.969, 2.563, 1.875, 1.531, 2.063]) | {"ccgs": TWO_SITES},
            0.824398,
        ),
        ("6.19-voting-symmetric", vote(0.48, [1.155, 1.763, 1.915, 3.04, 2.128]), 0.936366),
        ("6.19-voting-asymmetric", ASYMMETRIC, 0.953550),
        ("6.21-voting-time-limit", TIMED, 0.934468),
        ("8.6-software-structure", versions("231 541 37162 324 214"), 0.912774),
        ("8.6-software-structure", versions("3 241 4562 43 41"), 0.598180),
    ],
)
def test_printed_design(name, settings, availability):
    assert result_of(name, settings).availability == pytest.approx(availability, abs=1e-6)


def test_printed_decision_time():
    details = result_of("6.21-voting-time-limit", TIMED).details
    assert details["mean_decision_time"] == pytest.approx(34.994, abs=5e-4)


@pytest.mark.parametrize(("sense", "mean"), [("minimize", 211.90856), ("maximize", 277.66682)])
def test_the_extreme_orders_are_proven(sense, mean):
    model = loaded("8.4-software-order", {"optimize": {sense: "conditional_mean"}})
    optimum = msrel.optimize(model)
    assert (optimum.objective, optimum.optimal) == (pytest.approx(mean, abs=1e-5), True)
