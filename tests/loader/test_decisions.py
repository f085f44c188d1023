"""Expected figures are closed forms, worked in the comments."""

import pytest

import msrel

CATALOG = """\
catalog:
  a: {availability: 0.9, cost: 1}
  b: {availability: 0.99, cost: 3, resources: {mass: 2}}
"""
CHEAPEST = "optimize: {minimize: cost}\n"
PICKS = "{choose: {from: [a, b], max: 3}}"


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "p.yaml").write_text(text)
        return msrel.load(tmp_path / "p.yaml")

    return load


def at_least(availability):
    return f"{CHEAPEST}require: {{availability: {{at_least: {availability}}}}}\n"


def mistakes(load, text):
    with pytest.raises(msrel.ModelError) as caught:
        load(text)
    return [(each.position.line, each.message) for each in caught.value.problems]


def test_an_alias_of_a_decision_is_decided_separately(load):
    text = """\
catalog: {a: {availability: 0.9, cost: 1}, b: {availability: 0.99, cost: 3}}
system: {series: [&either {choose: {one_of: [a, b]}}, *either]}
"""
    # Two of a give 0.81, and one of each 0.891; two of b would cost 6.
    assert msrel.optimize(load(text + at_least(0.85))).objective == 4


def test_every_mistake_is_found_in_one_run(load):
    text = """\
catalog:
  a: {availability: 0.9, cost: {2: 1}}
  b: {availability: 1.9}
  c: {availabilty: 0.9}
elements:
  e: {availability: {choose: {between: [0.5, 1.5]}}}
system:
  series:
    - e
    - parallel: [{choose: {from: [a, b, d], max: 2}}]
    - parallel: [{choose: {from: [a], maxx: 2}}]
    - choose:
        one_of:
          - a
          - {paralel: [a]}
          - nobody
optimize: {minimize: cots}
"""
    assert [line for line, _ in mistakes(load, text)] == [2, 3, 4, 6, 10, 11, 15, 16, 17]


@pytest.mark.parametrize(
    ("system", "words"),
    [
        ("{parallel: [{choose: {from: [a], min: 3, max: 2}}]}", "swap"),
        ("{parallel: [{choose: {from: [a, a], max: 2}}, b]}", "repeats"),
        ("{parallel: [{choose: {from: [a]}}]}", "needs 'max'"),
        ("{parallel: [{choose: {from: [a], max: 1.5}}]}", "whole number"),
        ("{parallel: [{choose: {max: 2}}]}", "what kind"),
        ("{parallel: [{choose: {one_of: []}}]}", "nothing to choose"),
        ("{parallel: [{choose: {one_of: [a]}, max: 2}]}", "beside 'choose'"),
        (PICKS, "only one thing"),
        (f"{{k_of_n: {{k: 4, of: [{PICKS.replace('max', 'min: 1, max')}]}}}}", "never work"),
        (f"{{k_of_n: {{k: 1, of: [{PICKS}], weights: [1, 2]}}}}", "by name"),
        (
            f"{{k_of_n: {{k: 1, of: [{PICKS.replace('max', 'min: 1, max')}], weights: {{c: 2}}}}}}",
            "not an input",
        ),
        ("{series: [$x.size]}\ndecisions: {x: {one_of: [{sise: a}]}}", "did you mean"),
        ("$x\ndecisions: {x: {one_of: [$y]}, y: {one_of: [a]}}", "not decided yet"),
    ],
)
def test_says_what_is_wrong(load, system, words):
    [(line, message)] = mistakes(load, f"{CATALOG}{CHEAPEST}system: {system}\n")
    assert line >= 5
    assert words in message


def test_a_decision_needs_an_objective(load):
    text = "elements: {e: {count: {choose: {between: [1, 2]}}}}\nsystem: {parallel: [e]}"
    assert "no objective" in mistakes(load, text)[0][1]


@pytest.mark.parametrize("command", ["evaluate", "check", "importance", "structure", "formula"])
def test_other_commands_say_to_optimize(cli, load, command):
    file = load(f"{CATALOG}system: {{parallel: [{PICKS}]}}\n{at_least(0.9)}").file
    done = cli(command, file)
    assert done.code == 2
    assert "msrel optimize" in done.err
    assert cli("validate", file).code == 0


def test_a_plain_model_has_nothing_to_optimize(load):
    model = load(f"{CATALOG}system: {{series: [a, a, b]}}\n{CHEAPEST}")
    assert msrel.evaluate(model).availability == pytest.approx(0.9 * 0.9 * 0.99)
    with pytest.raises(msrel.ModelError, match="nothing to decide"):
        msrel.optimize(model)


def test_too_few_inputs_are_infeasible(load):
    rule = f"system: {{k_of_n: {{k: 3, of: [{PICKS}]}}}}\n"
    optimum = msrel.optimize(load(CATALOG + rule + at_least(0.7)))
    assert (optimum.optimal, optimum.objective) == (True, 3)  # 0.9 ** 3 is 0.729


def test_a_design_with_nothing_bought_is_saved_without_limits_on_it(load):
    text = f"{CATALOG}elements: {{e: {{}}}}\nsystem: {{parallel: [e, {PICKS}]}}\n{CHEAPEST}"
    optimum = msrel.optimize(load(text + "require: {mass: {at_most: 1}, cost: {at_most: 1}}"))
    assert (optimum.optimal, optimum.objective) == (True, 0)
    assert list(load(optimum.to_yaml()).elements) == ["e"]


def test_a_discount_counts_the_copies_of_a_block(load):
    text = """\
catalog: {a: {availability: 0.9, cost: {1: 5, 4: 2}}}
blocks: {train: {parallel: [{choose: {from: [a], min: 1, max: 3}}], count: 2}}
system: {series: [train]}
"""
    optimum = msrel.optimize(load(text + CHEAPEST))
    [stage] = optimum.design.stages
    assert (stage.stage, stage.items[0][:4]) == ("train", ("a", 4, 2, 8))


def test_a_beta_group_takes_what_was_bought(load):
    text = "system: {parallel: [{choose: {from: [a], max: 3}}]}\n"
    text = f"{CATALOG}{text}ccgs: {{g: {{members: [a], beta: 0.1}}}}\n"
    assert msrel.optimize(load(text + at_least(0.9))).objective == 1
    result = msrel.optimize(load(text + at_least(0.95))).result
    assert result.availability == pytest.approx(0.99 * (1 - 0.09**2))


def test_named_decisions_are_made_once(load):
    text = """\
decisions:
  grade: {one_of: {basic: {up: 0.9, cost: 1}, rugged: {up: 0.99, cost: 3}}}
  n: {between: [1, 2]}
elements:
  inlet: {availability: $grade.up, cost: $grade.cost, count: $n, description: $5 each}
  outlet: {availability: $grade.up, cost: $grade.cost}
system: {series: [{parallel: [inlet]}, outlet]}
"""
    optimum = msrel.optimize(load(text + at_least(0.985)))
    assert optimum.objective == 9
    assert optimum.to_dict()["design"]["choices"] == [
        {"at": "grade", "value": "rugged", "step": None},
        {"at": "n", "value": 2, "step": 1},
    ]


def test_named_picks_are_bought_at_each_place(load):
    text = "decisions: {x: {from: [a, b], max: 3}}\n"
    text += "system: {series: [{parallel: $x}, {parallel: [$x]}]}\n"
    optimum = msrel.optimize(load(CATALOG + text + at_least(0.98)))
    assert list(optimum.model.elements) == ["a.1", "a.2", "a_2.1", "a_2.2"]


def test_a_catalog_from_csv_and_a_design_saved_elsewhere(load, tmp_path):
    (tmp_path / "pumps.csv").write_text("name,availability,cost\nsmall,0.9,1\nlarge,0.99,3\n")
    (tmp_path / "old.csv").write_text("name,availability\nrusty,0.5\n")
    text = """\
catalog: {pumps: {file: pumps.csv}}
tables: {old: {file: old.csv}}
system: {parallel: [old, {choose: {from: [pumps], max: 3}}]}
"""
    optimum = msrel.optimize(load(text + at_least(0.995)))
    (folder := tmp_path / "out").mkdir()
    (folder / "best.yaml").write_text(optimum.to_yaml(folder))
    saved = msrel.evaluate(msrel.load(folder / "best.yaml"))
    assert (saved.passed, saved.cost, saved.availability) == (True, 2, pytest.approx(0.995))


def test_weights_by_name_in_a_plain_model(load):
    text = "elements: {a: {availability: 0.9, count: 2}, b: {availability: 0.5}}\n"
    model = load(text + "system: {k_of_n: {k: 2, of: [a, b], weights: {b: 2}}}")
    assert msrel.evaluate(model).availability == pytest.approx(0.5 + 0.5 * 0.81)


@pytest.mark.parametrize(
    "text",
    [
        # Each reaches 0.985 with two of `a` in parallel, and needs nothing in its other places.
        "system: {network: {source: s, sinks: [t], links: [[s, t, PICKS], [s, t, PICKS]]}}",
        "elements: {e: {}}\nsystem: {bridge: {in: [PICKS, PICKS], out: [e, PICKS], link: e}}",
        "system: {parallel: [{choose: {one_of: [[], [a, a], b]}}]}",
        "system: {relay_line: {nodes: [[PICKS]]}}",
        "system: {sliding_window: {size: 1, of: [{parallel: [PICKS]}]}}",
        (
            "elements: {x: {choose: {one_of: [null, {cost: 5}]}},\n"
            "  y: {cost: 4, count: {choose: {between: [0, 2]}}}}\n"
            "system: {parallel: [x, y, PICKS]}"
        ),
    ],
)
def test_a_place_may_be_left_empty(load, text):
    optimum = msrel.optimize(load(f"{CATALOG}{text.replace('PICKS', PICKS)}\n{at_least(0.985)}"))
    assert (optimum.optimal, optimum.objective) == (True, 2)
    assert not any("not valid" in note for note in optimum.notes)
    assert msrel.evaluate(load(optimum.to_yaml())).passed
