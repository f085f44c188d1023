"""Seeded mappings with runs of like elements, sound or with a few values damaged."""

import math
import random
from collections import OrderedDict
from decimal import Decimal
from fractions import Fraction

import numpy as np

ODD_VALUES = [
    *(True, False, None, math.nan, math.inf, -math.inf, -1, -0.5, -0.0, 0, 1, 1.0, 2, 1.5),
    *(10**14, 10**15, 10**301, 10**5000, 1e23, int(1e23), 1e301, 1e-16, 1e-301, 5e-324),
    *(1 - 1e-15, 1 - 1e-16, 1 + 2e-16, 0.1 + 0.2, 0.9999999999999999),
    *("", " ", ".", "1.", ".5", "0.5 ", "0,5", "1_000", "1_0", "1e-3", "1e-400", "0e999", "90%"),
    *("1/3", "1/0", "010", "-0", "+1", "nan", "inf", ".inf", "rest", "REST", "pump", "\u0663"),
    *("0.12345678901234", "0.123456789012345", "0.50000000000000001", "1.00000000000000001"),
    *(np.float64(0.25), np.float32(0.1), np.int64(1), np.bool_(True), np.str_("0.5")),
    *(np.array(0.5), np.array([0.5]), Fraction(1, 3), Decimal("0.25"), 1j, b"1", object),
    *([], [0.5], {}, {"scale": 1}, {0: 1}, {1: 0.5, "1": 0.5}, {1: 0.5, "1.0": 0.5}),
]
ODD_KEYS = [
    *("Performance", "availabilty", "count", "cuont", "mttr", "states", "given", "closes"),
    *("installed", "repair_cost", "cost", "lole", "", " ", "e1", "e1.1", "part"),
    *(0, 1, 1.0, "1", -3, 2.5, True, None, math.nan, math.inf, (1, 2), np.int64(7)),
]


def _probability(draw, digits):
    return draw.random() if digits is None else round(draw.random(), digits)


def _level(draw, digits):
    return draw.randint(0, 50) if digits == 2 else round(draw.uniform(0, 50), digits or 14)


def _states(draw, digits, style):
    size = draw.randint(1, 4) if style & 1 else 3
    levels = draw.sample(range(100), size)
    if style & 2:
        levels.sort()
    shares = [round(_probability(draw, digits) / size, digits or 17) for _ in levels[1:]]
    last = "rest" if style & 4 and draw.random() < 0.8 else 1 - sum(shares)
    shares.append(round(last, digits or 17) if style & 8 and last != "rest" else last)
    draw.shuffle(shares)
    return dict(zip([level / 4 for level in levels] if style & 16 else levels, shares, strict=True))


def _shape(draw, is_switch):
    """Makes definitions that have the same keys."""
    digits, style = draw.choice([2, 2, 4, 12, 15, None]), draw.randrange(32)

    def chance():
        return _probability(draw, digits)

    def level():
        return _level(draw, digits)

    def positive():
        return 1 + level()

    laws = [
        {draw.choice(["availability", "reliability", "unavailability"]): chance},
        {"performance": level, draw.choice(["availability", "Unavailability"]): chance},
        *[{"states": lambda: _states(draw, digits, style)}] * 3,
        {"performance": level, "failure_rate": chance, "repair_rate": level},
        {"mttf": positive, "mttr": positive},
        {"weibull": lambda: {"scale": positive(), "shape": positive()}},
        {"markov": lambda: {"levels": {"a": 1, "b": 0}, "rates": {"a": {"b": positive()}}}},
        {"growth": lambda: {"rate": positive(), "shape": chance(), "test_time": level()}},
        {},
    ]
    law = {"performance": positive, "closes": chance} if is_switch else draw.choice(laws)
    others = {
        "cost": level,
        "count": lambda: draw.randint(1, 3),
        "description": lambda: draw.choice(["old", "new"]),
        "resources": lambda: {name: level() for name in ("mass", "room")[: draw.randint(1, 2)]},
    }
    makers = law | {key: make for key, make in others.items() if draw.random() < 0.2}
    return lambda: {key: make() for key, make in makers.items()}


def _damage(draw, tree):
    holders, stack = [], [tree]
    while stack:
        if isinstance(node := stack.pop(), dict | list) and node:
            holders.append(node)
            stack += node.values() if isinstance(node, dict) else node
    holder = draw.choice(holders)
    key = draw.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
    way = draw.random()
    if way < 0.65 or isinstance(holder, list):
        odd = draw.choice(ODD_VALUES)
        holder[key] = odd.copy() if isinstance(odd, dict | list) else odd
    elif way < 0.9:
        holder[draw.choice(ODD_KEYS)] = holder.pop(key) if way < 0.8 else holder[key]
    elif isinstance(holder[key], dict):
        holder[key] = OrderedDict(holder[key])
    else:
        del holder[key]


def _spelt(tree, spell):
    if isinstance(tree, dict):
        return {key: _spelt(value, spell) for key, value in tree.items()}
    return spell(tree) if type(tree) is float else tree


def mapping(seed):
    draw = random.Random(seed)
    kind = draw.choice(["flow"] * 6 + ["task-shared", "switch-flow"])
    shapes = [_shape(draw, kind == "switch-flow") for _ in range(draw.choice([1, 1, 2, 3]))]
    elements = {f"e{n}": draw.choice(shapes)() for n in range(draw.randint(4, 7) * len(shapes))}
    elements = _spelt(elements, draw.choice([float, float, float, str, np.float64]))
    names = list(elements)[: -1 if draw.random() < 0.1 else None]
    tree = {"type": kind, "elements": elements, "system": {"parallel": names}}
    if draw.random() < 0.9:
        tree["time"] = 10
    if kind != "switch-flow":
        tree["demand"] = [_level(draw, draw.choice([2, 2, 2, 1])) for _ in range(5)]
        if draw.random() < 0.3 and not any("count" in each for each in elements.values()):
            weights = [draw.choice([1, 2, 2.5]) for _ in names]
            tree["system"] = {"k_of_n": {"k": 2, "of": names, "weights": weights}}
    if draw.random() < 0.3:
        tree["blocks"] = {"part": {"series": names[:2]}}
        tree["system"] = {"series": ["part", tree["system"]]}
    for _ in range(draw.choice([0, 1, 1, 2])):
        _damage(draw, tree if draw.random() < 0.3 else elements)
    return tree


def table(seed):
    """The text of a CSV file, in which some rows are alike and some cells are damaged."""
    draw = random.Random(seed)
    headers = draw.choice([["availability"], ["mttf", "mttr"], ["availability", "mttf", "mttr"]])
    headers = ["name", "performance", *headers, *draw.sample(["count", "cost"], draw.randint(0, 1))]
    rows = []
    for n in range(draw.randint(5, 12)):
        row = {key: draw.randint(1, 3) for key in headers}
        row |= {"name": f"u{n}", "availability": draw.randint(1, 20) / 20}
        if len({"availability", "mttf"} & {*headers}) == 2:
            row |= draw.choice([{"availability": ""}, {"mttf": "", "mttr": ""}])
        rows.append([str(row[key]) for key in headers])
    for _ in range(draw.choice([0, 1, 2])):
        odd = draw.choice(["", "u1", "u1.1", "0", "-1", "2", "0.5", "50%", "1e-3", "1e400", "x"])
        draw.choice(rows)[draw.randrange(len(headers))] = odd
    return "".join(",".join(row) + "\n" for row in [headers, *rows])
