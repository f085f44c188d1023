"""What is said about a problem and its answer, beside the figures."""

import pytest
import yaml

import msrel
from msrel.formatters.optimum import OPTIMUM_VIEW, Found

CATALOG = """
catalog:
  a: {availability: 0.9, cost: 1}
  b: {availability: 0.99, cost: 3}
"""
CHEAPEST = "optimize: {minimize: cost}\n"
BEST = "optimize: {maximize: availability}\n"


def load(text):
    return msrel.load(yaml.safe_load(text))


def choices(text):
    return msrel.optimize(load(text)).to_dict()["design"]["choices"]


def warnings(text):
    return [each.message.partition(": ")[2] for each in load(text).warnings]


ROOMS = """
elements: {weak: {availability: 0.5}, strong: {availability: 0.999}}
system:
  series:
    - choose:
        place: [weak, strong]
        max: 1
        each: {parallel: [$items, {choose: {from: [a, b], max: 1}}]}
require: {availability: {at_least: 0.99}}
"""


def test_a_purchase_at_a_place_names_the_place():
    _, *purchases = choices(CATALOG + ROOMS + CHEAPEST)
    assert [(each["value"], each["of"]) for each in purchases] == [
        (["b"], ["weak", "b"]),
        ([], ["strong"]),
    ]


def test_a_setting_unpacks_as_three_values_and_its_place_is_the_last_column():
    optimum = msrel.optimize(load(CATALOG + ROOMS + CHEAPEST))
    assert {len(each) for each in optimum.design.choices} == {3}
    rows = list(OPTIMUM_VIEW.rows(Found(optimum, False)))
    assert {list(row)[-1] for row in rows} == {"of"}
    assert [row["of"] for row in rows] == [None, None, "weak, b", "strong"]


def test_decisions_of_catalog_entries_name_their_copies():
    text = """
stages: {now: {start: 0, demand: 2}, later: {start: 5, demand: 3}}
interest_rate: 0.1
catalog: {p: {availability: 1, cost: 1, installed: {choose: {one_of: [now, later]}}}}
system: {parallel: [{choose: {from: [p], max: 3}}]}
require: {availability: {at_least: 1}}
"""
    made = [(each["value"], each["of"]) for each in choices(text + CHEAPEST)]
    assert made == [("now", ["p.1", "p.2"]), ("later", ["p_2"])]


def test_picks_in_order_show_the_order():
    text = """
system: {consecutive: {k: 2, of: [{choose: {from: [a, b], min: 3, max: 3}}]}}
require: {cost: {at_most: 5}}
"""
    [choice] = choices(CATALOG + text + BEST)
    assert choice["value"] == ["a", "b", "a"]  # every run of two has the middle one


def test_picks_of_templates_show_what_each_copy_has():
    text = """
system: {parallel: [{choose: {from: [{series: [a, b]}], max: 3}}]}
require: {availability: {at_least: 0.95}}
"""
    [choice] = choices(CATALOG + text + CHEAPEST)
    assert choice["value"] == [["a", "b"], ["a", "b"]]


def test_plain_picks_are_only_purchases():
    assert (
        choices(CATALOG + "system: {parallel: [{choose: {from: [a, b], max: 2}}]}\n" + BEST) == []
    )


def upkeep(threshold):
    return f"""
time: 10
elements: {{pump: {{failure_rate: 0.015}}}}
system: pump
maintenance:
  threshold: {threshold}
  actions: {{renew: {{elements: pump, age_factor: 0, cost: 1}}}}
  sequence: {{choose: {{from: [renew], max: 3}}}}
require: {{availability: {{at_least: 0.9}}}}
{CHEAPEST}"""


def test_a_sequence_of_actions_is_shown():
    # Reliability falls to 0.9 after 7 units of time.
    assert choices(upkeep(0.9)) == [
        {"at": "maintenance.sequence", "value": ["renew"], "step": None}
    ]


def test_a_threshold_below_the_requirement_is_pointed_out():
    assert not msrel.optimize(load(upkeep(0.9))).notes
    [note] = msrel.optimize(load(upkeep(0.8))).notes
    assert "Raise the threshold" in note


@pytest.mark.parametrize(("measure", "notes"), [("mean_performance", 1), ("conditional_mean", 0)])
def test_an_infinite_mean_is_pointed_out(measure, notes):
    text = f"""
type: time
elements: {{job: {{performance: {{choose: {{one_of: [3, 5]}}}}, availability: 0.9}}}}
system: job
demand: 10
optimize: {{minimize: {measure}}}
"""
    assert len(msrel.optimize(load(text)).notes) == notes


def network(*links):
    offered = ", ".join(f"{{choose: {{one_of: [null, [{each}, a]]}}}}" for each in links)
    return f"""
catalog: {{a: {{availability: 0.9}}}}
system: {{network: {{source: s, sinks: [t], links: [[s, t, a], {offered}]}}}}
{BEST}"""


def test_a_slip_inside_an_alternative_is_warned_of():
    assert warnings(network("s, t", "s, T")) == ["no path passes the node 'T'; did you mean 't'?"]


def test_links_that_count_only_together_are_no_slip():
    assert warnings(network("s, x", "x, y", "y, z", "z, t")) == []


@pytest.mark.parametrize(
    ("a", "b", "count"), [("", "", 0), ("cost: 1", "", 1), ("cost: 1", "cost: 0", 0)]
)
def test_an_entry_without_a_cost_among_priced_ones_is_warned_of(a, b, count):
    text = f"catalog: {{a: {{{a}}}, b: {{{b}}}}}\n"
    found = warnings(text + "system: {parallel: [{choose: {from: [a, b], max: 2}}]}\n" + BEST)
    assert [each.startswith("there is no cost for 'b'") for each in found] == [True] * count


@pytest.mark.parametrize(
    ("value", "messages"),
    [
        ("elements: {e: {availability: {choose: {between: [30, 70]}}}}\nsystem: e", ["30 ", "70 "]),
        ("elements: {e: {}}\nsystem: {choose: {one_of: [e, none]}}", ["write null"]),
    ],
)
def test_a_slip_in_a_decision_is_reported_as_typed(value, messages):
    with pytest.raises(msrel.ModelError) as caught:
        load(f"{value}\n{BEST}")
    for problem, words in zip(caught.value.problems, messages, strict=True):
        assert words in problem.message


def test_a_saved_design_is_without_what_was_left_out():
    text = """
elements:
  good: {availability: 0.99}
  poor: {availability: 0.5}
  worse: {availability: 0.4}
blocks: {pair: {parallel: [poor, worse]}}
system: {choose: {one_of: [pair, good]}}
"""
    saved = yaml.safe_load(msrel.optimize(load(text + BEST)).to_yaml())
    assert saved == {"elements": {"good": {"availability": 0.99}}, "system": "good"}
