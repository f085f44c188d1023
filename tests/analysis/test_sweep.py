"""Every fast path of a sweep, against evaluating each point alone."""

import copy
import pickle
from itertools import product

import pytest

import msrel
from msrel.analysis import sweep as sweeping
from msrel.analysis import sweep_batches
from msrel.analysis.sweep import Task, run, sweep
from msrel.analysis.sweep_batches import Method, results_over_time
from msrel.analysis.sweep_grid import TooManyPoints, read_grid
from msrel.loader import parse
from msrel.loader.csv import table as csv_table
from msrel.ugf import budget
from tests.random_models import random_case
from tests.random_models.draft import BLOCK_MAKERS
from tests.random_models.switches import random_switch_case

PUMPS = {
    "elements": {"pump": {"performance": 50, "failure_rate": 0.01, "count": 3, "cost": 2}},
    "system": {"parallel": ["pump"]},
    "demand": 100,
    "time": 1,
    "period": 8760,
    "require": {"availability": {"at_least": 0.9}},
}


def flat(value, path=()):
    if not isinstance(value, dict | list):
        return {path: value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {k: v for key, item in items for k, v in flat(item, (*path, key)).items()}


def close(key, value):
    slack = 1e-13 if key[-1] in ("margin", "mean_performance", "conditional_mean") else 1e-280
    return pytest.approx(value, rel=1e-9, abs=slack) if isinstance(value, float) else value


def assert_as_alone(model, *vary, **method):
    grid = read_grid(vary, 1000)
    points = list(sweep(parse(model), grid, **method))
    assert [point.values for point in points] == list(product(*(each.values for each in grid)))
    for values, outcome, _ in points:
        overrides = [f"{each.path}={value}" for each, value in zip(grid, values, strict=True)]
        try:
            alone = msrel.evaluate(msrel.load(model, overrides=overrides), **method)
        except msrel.ModelError as error:
            alone = error
        assert type(outcome) is type(alone), outcome
        if not isinstance(alone, Exception):
            expected = {key: close(key, value) for key, value in flat(alone.to_dict()).items()}
            assert flat(outcome.to_dict()) == expected


def ageing(model):
    """The model with laws of time in place of some fixed probabilities."""
    model = copy.deepcopy(model) | {"time": 1, "period": 10}
    for group in model.get("ccgs", {}).values():
        if {"beta", "mgl", "alpha"} & group.keys():
            continue
        if "probability" in group:
            group["probability"] = {"failure_rate": 0.2}
    for element in model.get("elements", {}).values():
        for key in {"availability", "reliability", "unavailability"} & element.keys():
            del element[key]
            element |= {"failure_rate": 0.3, "repair_rate": 0.5}
    return model


@pytest.mark.parametrize("kind", sorted(BLOCK_MAKERS))
def test_each_kind_of_block(kind):
    case = random_case(0, kind)
    assert_as_alone(ageing(case.model), "time=0.5,0,3", "demand=1,2.5")


@pytest.mark.parametrize("seed", range(12))
def test_switches(seed):
    model = ageing(random_switch_case(seed).model) | {"demand": {"closed": 1, "open": 0.5}}
    assert_as_alone(model, "demand.closed=0.75,2", "time=0,2", "demand.open=0,1")


@pytest.mark.parametrize(
    "vary",
    [
        ["time=-1,0,5,-2,7", "demand=-1,50,100"],
        ["time=0,10,20", "elements.pump.count=1,0,3"],
        ["demand=50,[50, 100],{below: 60},null", "time=1,2"],
        ["demand={above: 1},{at_most: 1}", "demand.above=0,50,100"],
    ],
)
def test_grids_and_bad_points(vary):
    assert_as_alone(PUMPS, *vary)


def test_steady_state_and_bounds():
    steady = copy.deepcopy(PUMPS)
    steady["elements"]["pump"]["repair_rate"] = 0.5
    del steady["time"]
    assert_as_alone(steady, "demand=0,50,100,200")
    assert_as_alone(PUMPS, "time=1,5", "demand=50,100", resolution=40)


def test_markov_and_continuous_elements():
    chain = {"levels": {"up": 50, "down": 0}, "rates": {"up": {"down": 0.1}, "down": {"up": 1}}}
    for law in ({"markov": chain}, {"continuous": {"uniform": {"min": 0, "max": 60}, "step": 10}}):
        model = PUMPS | {"elements": {"pump": law | {"count": 3}}}
        assert msrel.load(model)
        assert_as_alone(model, "time=0,1,30", "demand=0,100")


def test_many_demands_give_a_lifetime_on_request():
    """Two of three must last: 1/0.03 + 1/0.02."""
    grid = read_grid(["demand=51:100:2"], 100)
    points = sweep(parse(PUMPS), grid, figure="mean_time_to_failure")
    assert [p.outcome.mean_time_to_failure for p in points] == pytest.approx([250 / 3] * 26)


def test_a_formula_undefined_only_at_some_times():
    model = {"elements": {"a": {"failure_rate": 0.1}}, "system": {"formula": "1 / a"}, "time": 0}
    assert_as_alone(model, "time=0,1,0,2")


def test_passes_shrink_to_the_budget(monkeypatch):
    model = PUMPS | {"elements": {"pump": {"performance": 50, "mttf": 9, "mttr": 1, "count": 3}}}
    monkeypatch.setattr(budget, "MAX_CELLS", 60)
    monkeypatch.setattr(sweeping, "_MOST_POINTS_AHEAD", 50)
    results = [p.outcome for p in sweep(parse(model), read_grid(["time=1:80:1"], 80))]
    monkeypatch.undo()
    alone = [msrel.evaluate(msrel.load(model | {"time": t})).availability for t in (2, 51, 80)]
    assert [results[t - 1].availability for t in (2, 51, 80)] == pytest.approx(alone)


def test_many_points_take_few_passes(monkeypatch):
    calls = []
    for name in ("lower", "evaluate", "evaluate_for"):
        real = getattr(sweep_batches, name)
        monkeypatch.setattr(
            sweep_batches, name, lambda *a, f=real, **k: calls.append(f) or f(*a, **k)
        )
    assert len(results_over_time(msrel.load(PUMPS), range(1000))) == 1000
    assert len(list(sweep(parse(PUMPS), read_grid(["demand=1:1000:1"], 1000)))) == 1000
    assert len(calls) <= 5


@pytest.mark.parametrize(("method", "tasks"), [({}, 1), ({"resolution": 30}, 3)])
def test_points_that_share_no_pass_go_to_different_workers(monkeypatch, method, tasks):
    made, real = [], sweeping._tasks
    monkeypatch.setattr(sweeping, "_tasks", lambda *a: made.extend(real(*a)) or real(*a))
    grid = read_grid(["time=1,2,3"], 3)
    spread = [point.outcome.to_dict() for point in sweep(parse(PUMPS), grid, jobs=2, **method)]
    assert len(made) == tasks
    assert spread == [point.outcome.to_dict() for point in sweep(parse(PUMPS), grid, **method)]


def test_a_table_is_read_once(tmp_path, monkeypatch):
    (tmp_path / "units.csv").write_text("name,performance,availability\na,5,0.9\nb,5,0.8\n")
    model = {"tables": {"t": {"file": tmp_path / "units.csv"}}, "system": {"parallel": ["t"]}}
    reads, real = [], csv_table.read_table
    monkeypatch.setattr(csv_table, "read_table", lambda *a: reads.append(a) or real(*a))
    points = sweep(parse(model), read_grid(["period=1,2,3"], 3))
    assert [point.outcome.lole for point in points] == pytest.approx([0.02, 0.04, 0.06])
    assert len(reads) == 1


def test_work_can_be_sent_to_another_process():
    task = Task(parse(PUMPS), ["time"], [("1",), ("2",), ("-1",)], Method())
    points = pickle.loads(pickle.dumps(list(run(pickle.loads(pickle.dumps(task)), {}))))
    assert [isinstance(point.outcome, Exception) for point in points] == [False, False, True]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("0.1:0.4:0.1", "0.1 0.2 0.3 0.4"),
        ("0:10:4", "0 4 8 10"),
        ("3:1:-1,7", "3 2 1 7"),
        ("5:5:1", "5"),
        ("0:1:1/3", "0 1/3 2/3 1"),
        ("90%:95%:5%", "0.9 0.95"),
        ("'a,b',[1,2]", "'a,b' [1,2]"),
    ],
)
def test_values(text, values):
    assert read_grid([f"x={text}"], 10)[0].values == values.split()


@pytest.mark.parametrize(
    "text", ["x", "x=", "x=1,,2", "x=1:5", "x=1:5:0", "x=5:1:1", "x=[1", "x=0:inf:1"]
)
def test_bad_values(text):
    with pytest.raises(ValueError, match="x"):
        read_grid([text], 10)


def test_a_huge_range_is_never_made():
    with pytest.raises(TooManyPoints):
        read_grid(["x=0:1e30:1e-30"], 10)
