"""What `make literature` runs is loaded here, not solved."""

import pytest

from benchmarks.literature import PROBLEMS, entries
from benchmarks.literature.__main__ import reaches
from msrel.model.open import OpenModel


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: f"{entry.example} {entry.setting}")
def test_a_setting_loads(entry):
    model = entry.load()
    assert isinstance(model, OpenModel)
    assert model.warnings == ()
    assert all(float(value) >= 0 for value in (entry.book, entry.best_known) if value)


def test_every_problem_is_listed():
    assert {path.name for path in PROBLEMS.glob("*.yaml")} == {entry.file for entry in entries()}


@pytest.mark.parametrize(
    ("objective", "sense", "target", "expected"),
    [
        (0.9306, "maximize", "0.931", True),
        (0.9304, "maximize", "0.931", False),
        (0.9306, "maximize", "0.9310", False),
        (263.14, "minimize", "263.1", True),
        (263.16, "minimize", "263.1", False),
        (200, "minimize", "263.1", True),
    ],
)
def test_a_target_is_met_to_its_written_digits(objective, sense, target, expected):
    assert reaches(objective, sense, target) is expected
