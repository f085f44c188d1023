"""Stages against plain models written by hand, and maintenance against closed forms."""

import json
import math
from itertools import combinations_with_replacement, product

import pytest
import yaml

import msrel
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import sequences

STAGED = """
interest_rate: 10%
demand: 50
stages:
  a: {start: 0}
  b: {start: 2, demand: 100}
  c: {start: 3, demand: 60, require: {cost: {at_most: 5}}}
elements:
  old: {performance: 50, availability: 0.9, cost: 1, removed: c, removal_cost: 2, resources: {m: 5}}
  new:
    performance: 50
    availability: 0.8
    cost: 10
    resources: {m: 1}
    installed: b
    changes: [{stage: c, performance: 70, cost: 3}]
system: {parallel: [old, new]}
require: {availability: {at_least: 0.75}, m: {at_most: 6}}
"""
MAINTAINED = """
time: 10
elements:
  pump: {weibull: {scale: 20, shape: 2, constant_rate: 0.01}, repair_cost: 2, cost: 7}
system: pump
maintenance:
  actions:
    service: {elements: pump, age_factor: 0.5, cost: 1}
    renew: {elements: pump, age_factor: 0, cost: 1.2}
  schedule: [{time: 4.01, action: service}]
require: {availability: {at_least: 0.7}}
"""


def evaluated(text, **changes):
    return msrel.evaluate(msrel.load(yaml.safe_load(text) | changes))


def wear(start, end):
    return (end / 20) ** 2 - (start / 20) ** 2 + 0.01 * (end - start)


def test_stages_have_their_closed_forms():
    result = evaluated(STAGED)
    stages = result.stages.values()
    assert [each.availability for each in stages] == pytest.approx([0.9, 0.72, 0.8])
    assert [each.cost for each in stages] == pytest.approx([1, 10 / 1.1**2, 5 / 1.1**3])
    assert result.cost == pytest.approx(1 + 10 / 1.1**2 + 5 / 1.1**3)
    assert (result.worst_stage, result.resources) == ("b", {"m": 6})
    assert (result.availability, result.mean_performance) == pytest.approx((0.72, 45))
    assert [(each.measure, each.passed) for each in result.requirements] == [
        ("stages.a.availability", True),
        ("stages.b.availability", False),
        ("stages.c.availability", True),
        ("m", True),
        ("stages.c.cost", True),
    ]


TWO = {"a": {"start": 0}, "b": {"start": 1}}


@pytest.mark.parametrize(
    ("first", "change", "second"),
    [
        ({"mttf": 9, "mttr": 1}, {"mttr": 3}, {"mttf": 9, "mttr": 3}),
        ({"mttf": 9, "mttr": 1}, {"failure_rate": 2}, {"failure_rate": 2, "mttr": 1}),
        ({"mttf": 9, "mttr": 1}, {"unavailability": 0.3}, {"unavailability": 0.3}),
        ({"performance": 4, "mttf": 9, "mttr": 1}, {"states": {0: 0.5, 2: 0.5}}, None),
        ({"states": {0: 0.5, 2: 0.5}}, {"performance": 3, "availability": 0.7}, None),
    ],
)
def test_a_change_keeps_what_it_does_not_replace(first, change, second):
    elements = {"x": first | {"changes": [{"stage": "b", **change}]}}
    staged = evaluated("system: x", elements=elements, stages=TWO).stages["b"]
    plain = evaluated("system: x", elements={"x": second or change})
    assert list(staged.distribution) == list(plain.distribution)


@pytest.mark.parametrize(
    ("settings", "law", "group"),
    [
        ("type: flow", {"availability": 0.9}, {"probability": 0.1}),
        ("type: flow", {"availability": 0.9}, {"beta": 0.2}),
        ("type: flow", {"availability": 0.9}, {"subsets": [0.1, 0.02]}),
        ("type: time", {"availability": 0.9}, {"probability": 0.1}),
        ("type: switch-flow", {"closes": 0.9, "opens": 0.8}, {"probability": 0.1}),
        ("type: switch-time", {"closes": 0.9, "opens": 0.8}, {"probability": 0.1}),
    ],
)
def test_what_is_not_yet_installed_is_as_if_left_out(settings, law, group):
    def model(elements, **more):
        system = {"parallel": list(elements)}
        return evaluated(settings, elements=elements, system=system, ccgs={"g": group}, **more)

    early, late = {"x": law | {"count": 2}}, {"y": law}
    staged = model(early | {"y": law | {"installed": "b"}}, stages=TWO).stages
    assert staged["a"].unavailability == pytest.approx(model(early).unavailability)
    assert staged["b"].unavailability == pytest.approx(model(early | late).unavailability)


def test_bounds_of_the_whole_hold_the_worst_stage():
    model = msrel.load(yaml.safe_load(STAGED))
    low, high = msrel.evaluate(model, resolution=40).bounds["availability"]
    assert low <= 0.72 <= high + 1e-12


def test_a_schedule_has_its_closed_form():
    result = evaluated(MAINTAINED)
    before, after = wear(0, 4.01), wear(2.005, 7.995)
    assert result.availability == pytest.approx(math.exp(-after), rel=1e-12)
    assert result.cost == pytest.approx(7 + 1 + 2 * (before + after), rel=1e-12)
    assert result.maintenance.actions == (
        (4.01, "service", 1, pytest.approx(math.exp(-before)), 1),
    )


def test_the_least_reliability_may_come_just_before_an_action():
    plan = yaml.safe_load(MAINTAINED)["maintenance"]
    plan["schedule"][0]["time"] = 9.01
    result = evaluated(MAINTAINED, maintenance=plan)
    assert result.maintenance.least_at == 9.01
    assert result.availability == pytest.approx(math.exp(-wear(0, 9.01)), rel=1e-12)


def sequenced(sequence, **more):
    actions = yaml.safe_load(MAINTAINED)["maintenance"]["actions"]
    return {"actions": actions, "sequence": sequence, "threshold": 0.9, "step": 1, **more}


@pytest.mark.parametrize(("allow_dips", "times"), [(False, [4, 8]), (True, [5, 10])])
def test_a_sequence_acts_before_or_after_the_threshold(allow_dips, times):
    # The pump is at 0.923 when 4 years old, and at 0.894 when 5.
    result = evaluated(MAINTAINED, maintenance=sequenced(["renew"] * 5, allow_dips=allow_dips))
    assert [each.time for each in result.maintenance.actions] == times
    assert result.availability == pytest.approx(math.exp(-wear(0, 4)))


def test_the_best_sequence_is_that_of_a_plain_simulation():
    def cost_of(sequence):
        age, since, cost, waiting = 0, 0, 7, list(sequence)
        for _ in range(10):
            while math.exp(-wear(since, age + 1)) < 0.9:
                if not waiting:
                    return math.inf
                factor, price = waiting.pop(0)
                age = since = age * factor
                cost += price
            cost += 2 * wear(age, age + 1)
            age += 1
        return cost

    tree = yaml.safe_load(MAINTAINED) | {"optimize": {"minimize": "cost"}}
    tree["maintenance"] = sequenced({"choose": {"from": ["service", "renew"], "max": 4}})
    tree["require"]["availability"]["at_least"] = 0.9
    best = msrel.optimize(msrel.load(tree))
    assert best.optimal
    assert best.objective == pytest.approx(
        min(map(cost_of, product([(0.5, 1), (0, 1.2)], repeat=4)))
    )
    problem, control = Problem(msrel.load(tree)), Control(0, None, 1)
    assert sequences.applies(problem, control)
    assert problem.score(sequences.solve(problem, control).design).objective == best.objective


def test_an_action_on_a_catalog_name_works_on_every_lot():
    tree = yaml.safe_load(MAINTAINED) | {"optimize": {"maximize": "availability"}}
    tree["catalog"] = tree.pop("elements")
    tree["system"] = {"series": ["pump", {"choose": {"from": ["pump"], "min": 1, "max": 2}}]}
    best = msrel.optimize(msrel.load(tree))
    assert best.objective == pytest.approx(math.exp(-2 * wear(2.005, 7.995)))


def test_the_best_expansion_is_that_of_a_plain_search():
    versions = {"small": (30, 0.9, 4), "large": (60, 0.95, 7)}
    stages = {"a": (0, 30), "b": (5, 90)}

    def availability(bought, demand):
        return sum(
            math.prod(p if up else 1 - p for (_, p, _), up in zip(bought, ups, strict=True))
            for ups in product((0, 1), repeat=len(bought))
            if sum(g * up for (g, _, _), up in zip(bought, ups, strict=True)) >= demand
        )

    costs = [
        sum(version[2] / 1.1**at for version, at in plan)
        for size in range(5)
        for plan in combinations_with_replacement(product(versions.values(), (0, 5)), size)
        if all(
            availability([version for version, at in plan if at <= start], demand) >= 0.98
            for start, demand in stages.values()
        )
    ]
    when = {"choose": {"one_of": list(stages)}}
    tree = {
        "interest_rate": 0.1,
        "stages": {name: {"start": at, "demand": w} for name, (at, w) in stages.items()},
        "catalog": {
            name: {"performance": g, "availability": p, "cost": c, "installed": when}
            for name, (g, p, c) in versions.items()
        },
        "system": {"parallel": [{"choose": {"from": list(versions), "max": 4}}]},
        "optimize": {"minimize": "cost"},
        "require": {"availability": {"at_least": 0.98}},
    }
    best = msrel.optimize(msrel.load(tree))
    assert (best.optimal, best.objective) == (True, pytest.approx(min(costs)))
    assert evaluated(best.to_yaml(".")).cost == best.objective


GROWING_LINE = """
stages: {now: {start: 0}, later: {start: 3}}
elements:
  a: {availability: 0.9}
  b: {availability: 0.8}
  c: {availability: 0.7, installed: later}
system: {k_within_m: {k: 2, m: 2, mode: F, of: [a, b, c]}}
"""


@pytest.mark.parametrize(
    ("stage", "reliability", "paths"), [("now", 0.8, 1), ("later", 0.8 + 0.2 * 0.9 * 0.7, 2)]
)
def test_what_needs_one_system_takes_a_stage(cli, write, stage, reliability, paths):
    def record(command):
        return json.loads(cli(command, write(GROWING_LINE), "--stage", stage, "--format=json").out)

    assert record("formula")["availability"] == pytest.approx(reliability)
    assert record("bounds")["availability"] == pytest.approx(reliability)
    assert len(record("structure")["paths"]) == paths


@pytest.mark.parametrize("text", [STAGED, MAINTAINED], ids=["stages", "maintenance"])
class TestCommands:
    @pytest.mark.parametrize("command", ["structure", "formula", "bounds"])
    def test_what_needs_one_system_refuses(self, cli, write, text, command):
        done = cli(command, write(text))
        assert done.code == 2
        assert "needs a system that stays the same" in done.err

    @pytest.mark.parametrize("name", ["table", "json", "csv", "markdown", "junit", "github"])
    def test_check(self, cli, write, text, name):
        done = cli("check", write(text), "--format", name, "--distribution")
        assert (done.code, done.err) == (int(text is STAGED), "")

    @pytest.mark.parametrize("vary", ["time=8,10", "demand=1,45"])
    def test_sweep_gives_what_evaluate_does(self, cli, write, text, vary):
        path, values = vary.split("=")
        rows = cli("sweep", write(text), "--vary", vary, "--format", "json").records
        for row, value in zip(rows, values.split(","), strict=True):
            alone = evaluated(text, **{path: value})
            assert (row["availability"], row["cost"]) == (alone.availability, alone.cost)

    def test_report_and_compare_show_the_plan(self, cli, write, tmp_path, text):
        assert cli("report", write(text), "-o", "out.html").code == 0
        assert ("By stage" if text is STAGED else "service") in (tmp_path / "out.html").read_text()
        dearer = write(text.replace("cost: 1}", "cost: 2}").replace("cost: 3", "cost: 4"), "b.yaml")
        done = cli("compare", "model.yaml", dearer)
        assert any(line.startswith("Cost") and "worse" in line for line in done.lines)


@pytest.mark.parametrize(
    ("text", "change", "words"),
    [
        (STAGED, "elements.new.installed=bb", "there is no stage 'bb'"),
        (STAGED, "elements.new.changes.0.stage=a", "goes back from stage 'b' to 'a'"),
        (STAGED, "stages.b.start=5", "must start after 'b'"),
        (STAGED, "stages=[{start: 0}]", "under its name"),
        (STAGED, "interest_rate=10", "write ten per cent"),
        (STAGED, "require={stages.d.cost: {at_most: 1}}", "there is no stage 'd'"),
        (STAGED, "ccgs={g: {beta: 0.1}}", "identical"),
        (STAGED, "maintenance={}", "cannot have both"),
        (MAINTAINED, "elements.pump.installed=a", "give the model 'stages'"),
        (MAINTAINED, "elements.pump={availability: 0.9}", "does not age"),
        (MAINTAINED, "maintenance.schedule.0.action=servise", "did you mean 'service'?"),
        (MAINTAINED, "maintenance={sequence: []}", "threshold"),
        (MAINTAINED, "require={mean_performance: {at_least: 1}}", "is not followed"),
    ],
)
def test_mistakes(cli, write, text, change, words):
    done = cli("validate", write(text), "--set", change)
    assert done.code == 2
    assert words in done.err
