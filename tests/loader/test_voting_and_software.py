"""What has no meaning in `voting`, `classifier` and `software`."""

import pytest

from tests.loader.loading import mistake, model

VOTING = """
    system:
      voting:
        threshold: 0.5
        units:
          - {false_accept: 0.1, false_reject: 0.2}
          - {weight: 0, false_accept: 0, false_reject: 0}
"""
CLASSIFIER = """
    system:
      classifier:
        rule: plurality
        units: [{confusion: &m [[0.9, 0.1], [0, 0.8]]}, {weight: 0, confusion: *m}]
"""
SOFTWARE = """
    type: time
    elements: {v: {performance: 2, reliability: 0.9, count: 2}, cpu: {availability: 0.9}}
    system:
      software: {k: 1, versions: [v], hardware: [cpu]}
"""


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("threshold=60", "write 60% if it is a percentage"),
        ("units=[{false_accept: 0, false_reject: 0.2, abstain: 0.9}]", "is true, 'false_reject'"),
        ("units=[{false_accept: 0.2, false_reject: 0, abstain: 0.9}]", "sum to 1.1"),
        ("units=[{false_accept: 0, false_reject: 0, weight: 0}]", "every weight is 0"),
        ("units=[{false_accept: 0, false_reject: 0, weight: -1}]", "0 or more"),
        ("units=[{false_accept: 0, false_reject: 0, weight: {accept: 1}}]", "needs 'reject'"),
        ("units=[{false_accept: 0, false_reject: 0, needs: mains}]", "nothing is named 'mains'"),
        ("units.0.time=3", "give every unit one"),
    ],
)
def test_voting(change, words):
    assert words in mistake(VOTING, f"system.voting.{change}")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("rule=threshold", "needs a 'threshold'"),
        ("threshold=0.6", "has no threshold"),
        ("threshold=0.4", "0.5 or more and below 1"),
        ("threshold=1", "0.5 or more and below 1"),
        ("priors=[0.5, 0.4]", "sum to 0.9"),
        ("priors=[0.5, 0.4, 0.1]", "has 2 classes, but this has 3"),
        ("units=[{confusion: [[1]]}]", "only one row"),
        ("units=[{confusion: [[1, 0], [0, 0.9, 0.1]]}]", "leave abstention out"),
        ("units=[{confusion: [[0.9, 0.2], [0.1, 0.8]]}]", "transpose"),
        ("units.0.weight=0", "every weight is 0"),
    ],
)
def test_classifier(change, words):
    assert words in mistake(CLASSIFIER, f"system.classifier.{change}")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("type=flow", "give the model 'type: time'"),
        ("system.software.k=3", "make k at most 2"),
        ("system.software.concurrency=2", "write {1: 2}"),
        ("system.software.concurrency={2: 2}", "no version would run"),
        ("system.software.concurrency={1: 1, 01: 2}", "listed twice"),
        ("system.software.concurrency={1.5: 1}", "a whole number"),
        ("system.software={k: 1, versions: [v], concurrency: {1: 1}}", "no 'hardware'"),
        ("system.software={k: 1, versions: [v], concurrency: 0}", "1 or more"),
        ("system.software.versions=[v, v.1]", "in this list twice"),
        ("elements.v={states: {2: 0.5, 3: 0.5}, count: 2}", "no single, finite run time"),
        ("elements.v.performance=.inf", "no single, finite run time"),
    ],
)
def test_software(change, words):
    assert words in mistake(SOFTWARE, change)


def test_a_detail_without_its_prefix_gets_the_whole_name():
    timed = VOTING.replace("false_accept", "time: 2, false_accept")
    message = mistake(timed, "require={mean_decision_time: {at_most: 3}}")
    assert message.endswith("did you mean 'details.mean_decision_time'?")


def test_a_block_is_no_version():
    text = SOFTWARE + "    blocks: {both: {series: [v]}}\n"
    assert "'both' is a block" in mistake(text, "system.software.versions=[both]")


def test_a_number_of_units_that_is_not_listed_takes_the_next_lower():
    changes = "elements.cpu.count=5", "system.software.concurrency={4: 2, 2: 1, 9: 7}"
    assert model(SOFTWARE, *changes).system.concurrency == (0, 0, 1, 1, 2, 2)
