"""The printed plans of Levitin's examples 5.4, 5.16 and 5.17, in the models of examples/."""

from pathlib import Path

import pytest
import yaml

import msrel

EXAMPLES = Path(__file__).parents[2] / "examples/literature"


def problem(name):
    tree = yaml.safe_load((EXAMPLES / f"levitin-{name}.yaml").read_text(encoding="utf-8"))
    del tree["optimize"], tree["require"]
    return tree


def planned(name, blocks):
    """A purchase is a catalog name, its stage, and then any changes."""
    tree = problem(name)
    catalog, elements = tree.pop("catalog"), tree.setdefault("elements", {})
    for block, purchases in zip(tree["blocks"].values(), blocks, strict=True):
        block["parallel"] = [each for each in block["parallel"] if isinstance(each, str)]
        for item, stage, *changes in purchases:
            name = f"{item}_{len(elements)}"
            own = catalog[item] | {"installed": stage, "changes": changes}
            elements[name] = {key: value for key, value in own.items() if value}
            block["parallel"].append(name)
    result = msrel.evaluate(msrel.load(tree))
    return result.cost, [stage.availability for stage in result.stages.values()]


def change(stage, availability, cost, **more):
    return {"stage": stage, "availability": availability, "cost": cost, **more}


def refinery(demand, threshold, sequence):
    tree = problem("5.17-imperfect-maintenance") | {"demand": demand}
    tree["maintenance"] |= {"threshold": threshold, "sequence": sequence}
    return msrel.evaluate(msrel.load(tree))


@pytest.mark.parametrize(("stage", "total", "third"), [(4, 4.127, 0.959), (3, 4.133, 0.963)])
def test_expansion_of_table_5_8(stage, total, third):
    # The stage of one conveyor gives either the printed 4.127 or the printed 0.963, never both.
    cost, by_stage = planned(
        "5.4-staged-expansion",
        [
            [("pf4", 2)],
            [("pc5", 1), ("pc5", 1), ("pc5", 3), ("pc5", stage)],
            [("st4", 3), ("st2", 5)],
            [("sf7", 1), ("sf7", 2)],
            [("sc3", 1), ("sc4", 4)],
        ],
    )
    assert cost == pytest.approx(total, abs=5e-4)
    assert by_stage == pytest.approx([0.951, 0.951, third, 0.952, 0.960], abs=1e-3)


def test_expansion_for_an_availability_of_97_percent():
    cost, by_stage = planned(
        "5.4-staged-expansion",
        [
            [("pf4", 1), ("pf7", 5)],
            [("pc5", stage) for stage in (1, 1, 1, 4, 4)],
            [("st4", 1), ("st2", 3)],
            [("sf7", 1), ("sf7", 1)],
            [("sc3", 1), ("sc4", 5)],
        ],
    )
    assert cost == pytest.approx(6.519, abs=5e-4)
    assert by_stage == pytest.approx([0.972, 0.970, 0.987, 0.975, 0.970], abs=6e-4)


def test_construction_of_table_5_46():
    feeders = [("v6", 1, change(5, 0.985, 1.6)), ("v7", 1), ("v7", 1), ("v7", 3)]
    stackers = [("v3", 1, change(2, 0.98, 6)), ("v18", 1), *[("v3", 4, change(5, 0.98, 6))] * 2]
    improved = [("v20", 1, change(stage, 0.995, 1.8)) for stage in (3, 5)]
    cost, by_stage = planned(
        "5.16-staged-construction",
        [
            feeders,
            [("v11", stage) for stage in (1, 1, 3, 4, 4)],
            stackers,
            [*improved, *(("v20", stage) for stage in (1, 4, 4))],
            [("v23", stage) for stage in (1, 1, 1, 4, 4)],
        ],
    )
    assert cost == pytest.approx(1784.23, abs=5e-3)  # printed as 1783.23
    assert by_stage == pytest.approx([0.958, 0.951, 0.950, 0.952, 0.950], abs=6e-4)


def test_modernisation_of_table_5_47():
    loaded = ("v2", None, change(5, 0.98, 0.8, performance=0.33))
    improved = ("v5", None, change(1, 0.988, 1.4), change(1, 0.997, 1.1))
    cost, by_stage = planned(
        "5.16-staged-modernisation",
        [
            [("v1", None), ("v1", None, change(2, 0.995, 2)), ("v7", 3), ("v7", 4)],
            [("v2", None), loaded, loaded, ("v11", 1), ("v11", 4), ("v11", 4)],
            [
                *[("old_v3", None, change(2, 0.98, 6))] * 2,
                ("v3", 4, change(5, 0.98, 6)),
                ("v18", 4),
            ],
            [("v4", None), ("v4", None), ("v20", 1), ("v20", 4), ("v20", 4)],
            [improved, improved, *[("v23", 4)] * 3],
        ],
    )
    assert cost == pytest.approx(542.55, abs=5e-3)
    assert by_stage == pytest.approx([0.950, 0.951, 0.951, 0.955, 0.951], abs=5e-4)


@pytest.mark.parametrize(
    ("demand", "threshold", "sequence", "cost", "last"),
    [
        (0.8, 0.9, [6, 8, 15, 21, 2], 34.824, (23.0, 0.947)),
        (1, 0.9, [18, 3, 15, 6, 8, 10, 18, 7], 51.301, (24.375, 0.915)),
        # Printed as 63.669, though all its times and reliabilities agree.
        (0.8, 0.95, [8, 18, 6, 3, 16, 9, 21, 1], 51.582, (24.5, 0.955)),
        (1, 0.95, [18, 3, 10, 18, 16, 6, 9, 3, 27, 18, 10, 17, 4], 82.625, (24.75, 0.956)),
    ],
)
def test_maintenance_of_tables_5_50_to_5_53(demand, threshold, sequence, cost, last):
    result = refinery(demand, threshold, sequence)
    actions = result.maintenance.actions
    assert len(actions) == len(sequence)
    assert (actions[-1].time, actions[-1].after) == pytest.approx(last, abs=1e-3)
    assert result.cost == pytest.approx(cost, abs=5e-4)
    assert result.availability >= threshold
