"""Expected values are the closed forms for two elements."""

import math

import pytest
import yaml

import msrel

STAGED = {
    "stages": {
        "a": {"start": 0, "demand": 50},
        "b": {"start": 2, "demand": 100},
        "c": {"start": 3, "demand": 60},
    },
    "elements": {
        "old": {"performance": 50, "availability": 0.9, "removed": "c"},
        "new": {
            "performance": 50,
            "availability": 0.8,
            "installed": "b",
            "changes": [{"stage": "c", "performance": 70}],
        },
    },
    "system": {"parallel": ["old", "new"]},
}


@pytest.mark.parametrize(
    ("options", "stage", "value", "birnbaum"),
    [
        ({}, "b", 0.72, {"old": 0.8, "new": 0.9}),
        ({"stage": "c"}, "c", 0.8, {"new": 1}),
        ({"measure": "mean_performance"}, "a", 45, {"old": 50}),
        ({"measure": "deficiency"}, "b", 15, {"old": 50, "new": 50}),
    ],
)
def test_a_stage_is_ranked_without_what_is_not_there(options, stage, value, birnbaum):
    found = msrel.importance(msrel.load(STAGED), **options)
    assert (found.to_dict()["stage"], found.value) == (stage, pytest.approx(value))
    assert {n: row.birnbaum for n, row in found.importance.items()} == pytest.approx(birnbaum)


def test_what_is_not_there_is_never_up_for_structural_importance():
    found = msrel.importance(msrel.load(STAGED, overrides=["type=time"]), stage="a")
    assert found.importance["old"].structural == 1


def test_a_maintained_system_is_ranked_when_it_is_least_available():
    model = {
        "time": 10,
        "elements": {"a": {"weibull": {"scale": 10, "shape": 2}}, "b": {"availability": 0.9}},
        "system": {"series": ["a", "b"]},
        "maintenance": {
            "actions": {"renew": {"elements": "a", "age_factor": 0}},
            "schedule": [{"time": 3, "action": "renew"}],
        },
    }
    found = msrel.importance(msrel.load(model))
    assert found.to_dict()["time"] == 10
    assert found.importance["b"].birnbaum == pytest.approx(math.exp(-0.49))


def test_the_command_says_which_stage(cli, write, pumps):
    file = write(yaml.safe_dump(STAGED), "plan.yaml")
    assert "at stage b" in cli("importance", file).out
    assert "at stage b" in cli("report", file, "-o", "-").out
    assert cli("importance", file, "--stage", "a", "--format", "json").records[0]["value"] == 0.9
    assert "use 'a', 'b' or 'c'" in cli("importance", file, "--stage", "x").err
    assert "leave out --stage" in cli("importance", pumps(), "--stage", "x").err
