"""The enumerator itself, against the worked cases and closed forms."""

import math
from fractions import Fraction

import pytest
import yaml

from tests import literature, oracle
from tests.oracle.names import Names

FOLDERS = ("basic/", "numbers/", "dependence/")
MOST_ELEMENTS = 7


def model_of(run):
    """The run's model with its flags applied."""
    model = yaml.load(run.model_text, yaml.CSafeLoader)
    flags = iter(flag for flag in run.spec["args"][1:] if flag != "--distribution")
    for flag, value in zip(flags, flags, strict=True):
        path, text = value.split("=", 1) if flag == "--set" else (flag[2:], value)
        *parents, key = path.split(".")
        holder = model
        for parent in parents:
            holder = holder[parent]
        holder[key] = yaml.safe_load(text)
    return model


def as_json(value, key=None):
    if key == "distribution":
        value = [{"performance": level, "probability": p} for level, p in value.items()]
    if isinstance(value, dict):
        return {name: as_json(inner, name) for name, inner in value.items()}
    if isinstance(value, list):
        return [as_json(inner) for inner in value]
    return value if value is None else "inf" if value == math.inf else float(value)


def is_small(run):
    if not run.name.startswith(FOLDERS) or run.spec["args"][0] != "evaluate":
        return False
    model = model_of(run)
    return "require" not in model and len(Names(model).members({})) <= MOST_ELEMENTS


@pytest.mark.parametrize("run", list(filter(is_small, literature.runs())), ids=lambda run: run.name)
def test_worked_case(run):
    result = as_json(oracle.evaluate(model_of(run)))
    assert not list(literature.differences(run.spec["expect"], result))


GUARDED = {
    "elements": {"a": {"states": {0: 0.2, 1: 0.2, 2: 0.6}}},
    "system": "a",
    "ccgs": {
        "fire": {
            "probability": 0.5,
            "protections": {"wall": {"members": ["a"], "vulnerability": 0.2}},
        }
    },
    "demand": 2,
}


@pytest.mark.parametrize(
    ("held", "availability"),
    [
        ({}, "0.54"),  # 0.6 (1 - 0.5 * 0.2)
        ({"a": 2}, "0.9"),
        ({"a": 0}, "0"),
        ({"a": oracle.only([1, 2])}, "0.675"),  # 0.6 / 0.8 * 0.9
        ({"fire": True}, "0.6"),
        ({"fire": False}, "0.48"),
        ({"wall": True}, "0.6"),
        ({"wall": False}, "0.3"),
    ],
)
def test_held(held, availability):
    assert oracle.evaluate(GUARDED, held)["availability"] == Fraction(availability)


@pytest.mark.parametrize(
    ("group", "shares"),
    [
        # Qk / Q of three members, from the formulas of NUREG/CR-5485.
        ({"beta": 0.2}, ("0.8", "0", "0.2")),
        ({"mgl": [0.2, 0.25]}, ("0.8", "0.075", "0.05")),
        ({"alpha": [0.8, 0.15, 0.05]}, ("0.64", "0.12", "0.12")),
    ],
)
def test_three_in_series_escape_all_seven_events(group, shares):
    model = {
        "elements": {"a": {"unavailability": 0.1, "count": 3}},
        "system": {"series": ["a"]},
        "ccgs": {"g": group},
    }
    p1, p2, p3 = (1 - Fraction(share) / 10 for share in shares)
    assert oracle.evaluate(model)["availability"] == p1**3 * p2**3 * p3


def test_copies_of_a_block_share_only_what_is_outside_it():
    cases = [{"below": 1, "states": {0: 1}}, {"states": {0: 0.5, 1: 0.5}}]
    model = {
        "elements": {"power": {"availability": 0.8}, "pump": {"given": "power", "cases": cases}},
        "blocks": {"train": {"series": ["pump"], "count": 2}},
        "system": {"parallel": ["train"]},
    }
    assert oracle.distribution(model) == {0: Fraction(2, 5), 1: Fraction(2, 5), 2: Fraction(1, 5)}
    assert oracle.distribution(model, {"train.2.pump": 0}) == {0: Fraction(3, 5), 1: Fraction(2, 5)}
