import pytest

from tests.loader.loading import mistake, model

BASE = """
Elements:
  a: &x {Availability: 0.9}
  b: *x
  pump.1: {states: {0: 0.5, 0.50: rest}}
  fan: {count: 2}
system: {series: [a, b, pump.1, fan]}
demand: 1
"""


@pytest.mark.parametrize(
    ("override", "old", "new"),
    [
        ("elements.b.AVAILABILITY=0.5", "b: *x", "b: {availability: 0.5}"),
        ("elements.pump.1.cost=3", "pump.1: {", "pump.1: {cost: 3, "),
        ("elements.`pump.1`.states.0.5=0.5", "rest", "0.5"),
        ("elements.pump.1.states.0.25=0.1", "0: 0.5,", "0: 0.5, 0.25: 0.1,"),
        ("system.series.0={max: [a, b]}", "[a,", "[{max: [a, b]},"),
        ("system.series.4={max: [a]}", "fan]", "fan, {max: [a]}]"),
        ("demand=null", "demand: 1", ""),
        (
            "require.availability.at_most=1",
            "demand",
            "require: {availability: {at_most: 1}}\ndemand",
        ),
    ],
)
def test_is_the_same_as_editing_the_file(override, old, new):
    assert model(BASE, override) == model(BASE.replace(old, new))


def test_does_not_write_through_an_alias():
    found = model(BASE, "elements.a.availability=0.5")
    assert [found.elements[name].law.failure.absent for name in "ab"] == [0.5, 0.9]


@pytest.mark.parametrize(
    ("override", "words"),
    [
        ("demand", "PATH=VALUE"),
        ("demand=", "no value"),
        ("demand=[1", "closing"),
        ("demand={1: 0,5, 2: 0,5}", "comma"),
        ("demand.at_least=3", "single value"),
        ("demnad=3", "did you mean 'demand'"),
        ("time=null", "no 'time' to remove"),
        ("elements.A.cost=1", "did you mean 'a'"),
        ("elements.fan.1.cost=1", "all alike"),
        ("elements.a.availability=2", "between 0 and 1"),
        ("system.series.9=a", "0 to 4"),
    ],
)
def test_one_that_cannot_take_effect_is_a_mistake(override, words):
    message = mistake(BASE, override)
    assert message.startswith(f"m.yaml: --set {override}: ")
    assert words in message


def test_a_misspelt_group_gets_a_warning():
    found = model(BASE + "ccgs: {flood: {probability: 0.1}}", "ccgs.flod.probability=0.2")
    assert "did you mean 'flood'" in found.warnings[0].message
