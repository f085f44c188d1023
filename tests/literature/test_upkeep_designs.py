"""The designs that Levitin prints for examples 5.12, 5.13 and 5.15 give his figures."""

import re

import pytest
import yaml

import msrel
from benchmarks.literature import PROBLEMS


def problem(name):
    spec = yaml.safe_load((PROBLEMS / f"levitin-{name}.yaml").read_text(encoding="utf-8"))
    return {key: value for key, value in spec.items() if key != "optimize"}


@pytest.mark.parametrize(
    ("name", "hours", "printed"),
    [
        ("repairable", [0] * 11, "0.813"),
        ("repairable", [0, 522, 2984, 2984, 1634, 1634, 6183, 6786, 2424, 2424, 2425], "0.991"),
        ("mission", [5667, 4143, 2081, 2081, 2191, 2192, 2080, 5558, 6139, 2813, 2300], "0.9548"),
    ],
)
def test_growth_testing(name, hours, printed):
    spec = problem(f"5.12-growth-{name}")
    for element, time in zip(spec["elements"].values(), hours, strict=True):
        element["growth"]["test_time"] = time
    result = msrel.evaluate(msrel.load(spec))
    assert f"{result.availability:.{len(printed) - 2}f}" == printed
    assert result.passed


def evaluated(name, stages):
    """Each stage is a list of (catalog entry, number of replacements)."""
    spec = problem(name)
    catalog, elements, series = spec.pop("catalog"), {}, []
    for stage in stages:
        series.append({"parallel": [f"e{len(elements) + at}" for at in range(len(stage))]})
        for own, (version, count) in zip(series[-1]["parallel"], stage, strict=True):
            entry = catalog[version]
            elements[own] = entry | {"replacement": entry["replacement"] | {"count": count}}
    plain = {"elements": elements, "blocks": {}, "system": {"series": series}}
    return msrel.evaluate(msrel.load(spec | plain))


@pytest.mark.parametrize(
    ("counts", "deficiency_cost", "cost", "time", "availability"),
    [
        ("5 5 5 5 5 5 5 5 10 10 10 10 5 5", None, 263.1, 9.2, 0.9606),
        ("5 5 5 5 10 10 5 5 10 10 15 15 5 5", None, 296.6, 7.7, 0.97),  # printed with 25 for 15
        ("5 5 5 5 15 15 10 10 10 25 25 25 5 5", None, 384.4, 5.85, 0.98),
        ("5 5 5 5 5 5 5 5 5 5 5 5 5 5", 1029.5, 249.1, 11.61, 0.949),
        ("30 30 30 30 30 30 30 30 25 25 30 30 30 30", 156.4, 1060.3, 2.47, 0.988),
        ("5 5 5 5 20 20 10 10 10 10 30 30 5 5", 256.2, 397.4, 6.02, 0.98),
        ("10 20 20 20 25 20 30 30 25 25 30 30 10 5", 181.7, 674.7, 2.99, 0.9877),
        ("5 5 5 5 25 25 10 10 25 25 30 30 10 5", 192.8, 498.1, 4.96, 0.985),
    ],
)
def test_table_5_37(counts, deficiency_cost, cost, time, availability):
    plan = [(f"type{t}", int(n)) for t, n in zip("11223344556678", counts.split(), strict=True)]
    result = evaluated("5.13-cyclic-replacement", [plan[:4], plan[4:6], plan[6:12], plan[12:]])
    assert result.cost == pytest.approx(cost, abs=0.05)
    assert result.resources["maintenance_time"] == pytest.approx(time, abs=0.05)
    assert result.availability == pytest.approx(availability, abs=0.0005)
    if deficiency_cost:
        assert result.deficiency_cost == pytest.approx(deficiency_cost, abs=0.05)


@pytest.mark.parametrize(
    ("design", "total", "time", "availability"),
    [
        ("3*4(15) 1*8(5), 4*2(15), 1*1(10), 1*2(15) 3*3(15)", 794.41, 4.34, 0.9706),
        ("3*4(15) 1*8(15), 4*2(15), 3*2(5), 5*3(15)", 801.41, 8.09, 0.9804),
        ("3*4(15) 1*8(15), 1*1(15) 2*2(15), 3*2(5), 6*3(15)", 821.21, 8.18, 0.9903),
        ("4*4(15) 1*8(5), 5*2(10), 3*2(5), 6*3(15)", 901.13, 12.39, 0.999),
        ("3*4(15) 1*8(15), 4*2(15), 1*1(15), 3*2(20)", 819.47, 2.78, 0.9803),
        ("4*4(15), 4*2(20), 1*1(15), 3*2(20)", 884.40, 1.96, 0.9868),
        ("4*4(15) 1*8(15), 5*2(20), 2*2(25), 2*2(25) 3*3(20)", 1097.29, 1.99, 0.9991),
    ],
)
def test_table_5_41(design, total, time, availability):
    # The last total is printed as 1097.79, though its printed terms add up to 1097.24.
    stages = [
        [
            (kind + version, int(count))
            for copies, version, count in re.findall(r"(\d)\*(\d)\((\d+)\)", stage)
            for _ in range(int(copies))
        ]
        for kind, stage in zip(
            ("filter", "pump", "membrane", "power"), design.split(","), strict=True
        )
    ]
    result = evaluated("5.15-redundancy-and-replacement", stages)
    assert result.total_cost == pytest.approx(total, abs=0.01)
    assert result.resources["maintenance_time"] == pytest.approx(time, abs=0.01)
    assert result.availability == pytest.approx(availability, abs=0.00005)
