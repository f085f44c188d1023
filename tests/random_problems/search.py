"""Every design of a problem, symmetric repeats and all, judged in exact fractions."""

import json
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import combinations_with_replacement, islice, product
from typing import NamedTuple

import pytest

from tests import oracle

_MOST_DESIGNS = 60
_MOST_ELEMENTS = 7
_FAILED = {"parallel": []}
_ROUNDING = Fraction(1, 10**12)


class Bought(NamedTuple):
    name: str
    entry: dict


class Answer(NamedTuple):
    feasible: bool
    objective: Fraction | None
    cost: Fraction | None  # the least among the best


def _ways(node, catalog, named, key=None):
    """Each way to fill in a node, as the list of entries that stand in its place."""

    def inner(child, key=key):
        return list(islice(_ways(child, catalog, named, key), 2 * _MOST_DESIGNS))

    if isinstance(node, str) and node[1:] in named:
        yield from inner(named[node[1:]])
    elif isinstance(node, str) and node in catalog and key != "members":
        yield from ([Bought(node, entry)] for [entry] in inner(catalog[node]))
    elif isinstance(node, list):
        for parts in product(*map(inner, node)):
            yield [[entry for part in parts for entry in part]]
    elif not isinstance(node, dict):
        yield [] if node is None else [node]
    elif "choose" not in node:
        for parts in product(*(inner(value, name) for name, value in node.items())):
            filled = {name: part[0] for name, part in zip(node, parts, strict=True) if part}
            yield [{"link": _FAILED} | filled if "link" in node else filled]
    elif "one_of" in (body := node["choose"]):
        yield from (way for option in body["one_of"] for way in inner(option))
    elif "between" in body:
        yield from ([n] for n in range(body["between"][0], body["between"][1] + 1))
    else:
        pools = [inner(option) for option in body["from"]]
        if body.get("mix", True):
            pools = [[way for pool in pools for way in pool]]
        for pool, size in product(pools, range(body.get("min", 0), body["max"] + 1)):
            arrange = product(pool, repeat=size) if key == "of" else None
            for parts in arrange or combinations_with_replacement(pool, size):
                yield [entry for part in parts for entry in part]


def designs(problem):
    """Plain models. None stands for a design that is not valid."""
    catalog, decisions = problem.get("catalog", {}), problem.get("decisions", {})
    left_out = ("catalog", "decisions", "optimize", "require")
    plain = {key: value for key, value in problem.items() if key not in left_out}
    for values in product(*(body["one_of"] for body in decisions.values())):
        for [model] in _ways(plain, catalog, dict(zip(decisions, values, strict=True))):
            yield _plain(model, catalog)


def _plain(model, catalog):
    bought, faults = {}, []

    def walk(node):
        if isinstance(node, Bought):
            name = f"{node.name}-{len(bought)}"
            bought[name] = node
            return name
        if isinstance(node, list):
            return [walk(each) for each in node]
        if not isinstance(node, dict):
            return node
        node = {key: walk(value) for key, value in node.items()}
        if rule := node.get("k_of_n") or node.get("consecutive"):
            if not rule["of"]:
                return _FAILED
            rule["weights"] = [rule.get("weights", {}).get(bought[n].name, 1) for n in rule["of"]]
            faults.append(rule["k"] > sum(rule["weights"]))
        is_empty = node.get("series") == [] or node.get("units") == []
        filler = {"series": [_FAILED]} if "series" in node else {"units": [_NO_UNIT]}
        return node | filler if is_empty else node

    model = walk(model)
    quantities = Counter(each.name for each in bought.values())
    elements = model.setdefault("elements", {})
    for name, (version, entry) in bought.items():
        cost = entry["cost"]
        if isinstance(cost, dict):
            cost = cost[max(start for start in cost if start <= quantities[version])]
        elements[name] = entry | {"cost": cost}
    for key, group in list(model.get("ccgs", {}).items()):
        if (member := group.get("members", [None])[0]) in catalog:
            group["members"] = [name for name, each in bought.items() if each.name == member]
        roots = group.get("members", [model["system"]])
        if not _inside(roots, model):
            del model["ccgs"][key]
    return None if any(faults) else model


_NO_UNIT = {"unit": _FAILED, "needs": {}}


def _inside(node, model):
    if isinstance(node, str):
        blocks = model.get("blocks", {})
        return _inside(blocks[node], model) if node in blocks else {node} & model["elements"].keys()
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    return set().union(*(_inside(child, model) for child in children))


def is_small(problem):
    some = list(islice(designs(problem), _MOST_DESIGNS + 1))
    sizes = [sum(e.get("count", 1) for e in each["elements"].values()) for each in some if each]
    return 1 < len(some) <= _MOST_DESIGNS and max(sizes, default=0) <= _MOST_ELEMENTS


def figures_of(design):
    return design and _figures(json.dumps(design))


@lru_cache(maxsize=4 * _MOST_DESIGNS)
def _figures(text):
    design = json.loads(text)
    in_use = [design["elements"][name] for name in _inside(design["system"], design)]
    mass = sum(each.get("resources", {}).get("mass", 0) for each in in_use)
    return {"cost": 0, "mass": mass} | oracle.evaluate(design)


def _passes(figures, require):
    for measure, limits in require.items():
        for sense, typed in limits.items():
            limit, sign = Fraction(str(typed)), 1 if sense == "at_least" else -1
            scale = min(limit, 1 - limit) if measure == "availability" else limit
            if sign * (figures[measure] - limit) < -_ROUNDING * scale:
                return False
    return True


def answer(problem):
    [(sense, measure)] = problem["optimize"].items()
    found = [each for design in designs(problem) if (each := figures_of(design))]
    feasible = [each for each in found if _passes(each, problem.get("require", {}))]
    if not feasible:
        return Answer(False, None, None)
    best = (max if sense == "maximize" else min)(each[measure] for each in feasible)
    return Answer(True, best, min(each["cost"] for each in feasible if each[measure] == best))


def check(problem, optimum):
    """Every claim is true, and what is not claimed is at least no better than the truth."""
    truth = answer(problem)
    assert truth.feasible or not optimum.feasible
    if optimum.proven:
        assert optimum.feasible == truth.feasible
    if optimum.optimal:
        assert optimum.objective == pytest.approx(float(truth.objective), rel=1e-9, abs=1e-12)
    if truth.feasible:
        sign, best = 1 if optimum.sense == "maximize" else -1, float(truth.objective)
        assert not optimum.feasible or sign * (optimum.objective - best) <= 1e-9
        assert optimum.bound is None or sign * (optimum.bound - best) >= -1e-9
