"""Small changes to a model that works, so that most of it is still read."""

import copy
from functools import cache

import yaml
from hypothesis import strategies as st

from msrel.loader import parse
from tests.fuzz import EXAMPLES, NUMBERS, WORDS

MODELS = sorted(EXAMPLES.rglob("*.yaml"))
PROBLEMS = [path for path in MODELS if "\noptimize:" in path.read_text(encoding="utf-8")]
PLAIN = [path for path in MODELS if path not in PROBLEMS]
_ALLOWED = ["0", "1", "2", "1e-300", "1e-20", "0.999999999999999999", "1e20", "1e300", "1/3"]
_MARKS = [*"[]{}:,-&*!|>'\"#%@`?\t\n ", "---\n", "<<: ", "&a ", "*a", "\x85", "\ufeff", "!!set "]


def places(tree, path=()):
    """Every path in a tree, with its container and its key."""
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield (*path, key), tree, key
        if isinstance(value, dict | list):
            yield from places(value, (*path, key))


@cache
def tree_of(path):
    return parse(path).tree


@cache
def _entries():
    """Every key of every example, with the values that it has there."""
    found = {}
    for path in MODELS:
        for _, parent, key in places(tree_of(path)):
            if isinstance(key, str) and key[:1].isalpha():
                found.setdefault(key, []).append(parent[key])
    return [(key, values) for key, values in found.items() if len(values) > 1]


def _change(tree, random):
    spots = list(places(tree))
    _, parent, key = random.choice(spots)
    _, other, other_key = random.choice(spots)
    foreign, values = random.choice(_entries())
    match random.randrange(16):
        case 0:
            del parent[key]
        case 1:
            parent[key] = random.choice([*WORDS, None, [], {}, [[]], [parent[key]]])
        case 2:
            parent[key] = copy.deepcopy(other[other_key])
        case 3 if isinstance(parent, dict):
            parent[random.choice([foreign, str(other_key), *NUMBERS, *WORDS])] = parent.pop(key)
        case 4 if isinstance(parent, dict):
            parent[foreign] = copy.deepcopy(random.choice(values))
        case 3 | 4:
            parent.append(copy.deepcopy(parent[key]))
        case 5:
            parent[key] = {"choose": {"one_of": [parent[key], random.choice([None, *NUMBERS])]}}
        case _:
            numbers = [(p, k) for _, p, k in spots if str(p[k])[:1].isdigit()]
            parent, key = random.choice(numbers or [(parent, key)])
            parent[key] = random.choice(random.choice([NUMBERS, _ALLOWED, _ALLOWED]))


@st.composite
def changed_values(draw, paths):
    random = draw(st.randoms(use_true_random=True))
    tree = copy.deepcopy(tree_of(random.choice(paths)))
    for _ in range(random.choice([1, 1, 2, 3])):
        _change(tree, random)
    return yaml.safe_dump(tree, sort_keys=False, default_flow_style=None)


@st.composite
def changed_text(draw, paths, marks=_MARKS):
    random = draw(st.randoms(use_true_random=True))
    lines = random.choice(paths).read_text(encoding="utf-8").splitlines(keepends=True)
    text = "".join(line for line in lines if not line.startswith("#"))
    for _ in range(random.choice([1, 1, 2, 4])):
        start = random.randrange(len(text) + 1)
        stop = start + random.choice([0, 0, 1, 3, 40])
        new = random.choice(random.choice([marks, marks, NUMBERS, WORDS, [text[start:stop] * 2]]))
        text = text[:start] + new + text[stop:]
    return text
