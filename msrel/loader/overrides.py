"""`PATH=VALUE`: one value of a model, replaced from the command line."""

import re
from collections.abc import Iterable

from msrel.loader import limits
from msrel.loader.document import Document
from msrel.loader.hints import quoted, suggest
from msrel.loader.numbers import is_number, parse_number
from msrel.loader.records import KEYS_THAT_HOLD_NAMES
from msrel.loader.runtime import loading
from msrel.loader.top_level import MODEL
from msrel.loader.tree import Tree, dotted
from msrel.loader.yaml.tree import YamlTree
from msrel.model.errors import KeyPath, ModelError, Position, Problem

_STEP = r"`[^`]+`|[^.=`]+"
_OVERRIDE = re.compile(rf"((?:{_STEP})(?:\.(?:{_STEP}))*)=(.*)", re.DOTALL)
_REMOVE = ("null", "~")


def apply_overrides(
    document: Document, overrides: Iterable[str], option: str = "--set"
) -> Document:
    """Raises ModelError if any cannot be applied: what follows from a lost one would mislead."""
    problems = []
    for override in overrides if isinstance(document.tree, dict) else ():
        label = f"{option} {override if len(override) <= 80 else override[:80] + '...'}"
        try:
            path, value = _parse(override, document.tree)
            with loading():
                document = document.with_values({path: value}, label)
        except ValueError as error:
            reason = error.problems[0].message if isinstance(error, ModelError) else error
            problems.append(Problem(Position(document.name), f"{label}: {reason}"))
    if problems:
        raise ModelError([*problems, *document.problems])
    return document


def _parse(override: str, tree: Tree) -> tuple[KeyPath, Tree]:
    match = _OVERRIDE.fullmatch(override)
    if not match:
        raise ValueError("write PATH=VALUE, as in elements.pump.count=4")
    if match[2].strip() in _REMOVE:
        return find_path(tree, match[1], must_exist=True), None
    parsed = YamlTree(match[2], "")
    if parsed.problems:
        raise ModelError(parsed.problems)
    if parsed.root is None:
        raise ValueError("there is no value after '='; give one, or null to remove the key")
    path = find_path(tree, match[1])
    if len(path) + parsed.height > limits.MAX_NESTING:
        raise ValueError(limits.TOO_DEEP)
    return path, parsed.root


def find_path(tree: Tree, text: str, *, must_exist: bool = False) -> KeyPath:
    """The keys as typed in the file that a dotted path means. Raises ValueError.

    >>> find_path({"Elements": {"pump.1": {}}}, "elements.pump.1.COST")
    ('Elements', 'pump.1', 'COST')
    """
    steps = [step.strip().strip("`") for step in re.findall(_STEP, text)]
    if len(steps) > limits.MAX_NESTING:
        raise ValueError(limits.TOO_DEEP)
    if isinstance(tree, dict) and steps:
        _refuse_bare_name(tree, steps[0], text)
    path: list[str | int] = []
    node, holds_names = tree, False
    while steps:
        if isinstance(node, str):
            here = dotted(tuple(path))
            raise ValueError(f"{here} is the single value {quoted(node)}; set {here} as a whole")
        if isinstance(node, list):
            index = _index(steps.pop(0), len(node) - must_exist)
            path.append(index)
            node, holds_names = node[index] if index < len(node) else None, False
            continue
        mapping = node or {}
        key, steps = _key(mapping, steps, holds_names)
        if must_exist and key not in mapping:
            advice = suggest(key, list(mapping), "check the path")
            raise ValueError(f"there is no {quoted(key)} to remove; {advice}")
        if not holds_names and key.isdigit() and any(k.lower() == "count" for k in mapping):
            raise ValueError(f"the copies of {path[-1]!r} are all alike; define this one by itself")
        path.append(key)
        node, holds_names = (
            mapping.get(key),
            not holds_names and key.lower() in KEYS_THAT_HOLD_NAMES,
        )
    return tuple(path)


def _refuse_bare_name(tree: dict[str, Tree], first: str, text: str) -> None:
    if first in tree or first.lower() in MODEL.keys:
        return
    for section, names in tree.items():
        if section.lower() in KEYS_THAT_HOLD_NAMES and isinstance(names, dict) and first in names:
            raise ValueError(f"a path starts at the top of the model; write {section}.{text}")


def _index(step: str, last: int) -> int:
    if not (step.isascii() and step.isdigit() and len(step) < 10 and int(step) <= last):
        raise ValueError(f"{quoted(step)} is not a place in this list; use 0 to {max(last, 0)}")
    return int(step)


def _key(mapping: dict[str, Tree], steps: list[str], holds_names: bool) -> tuple[str, list[str]]:
    """The key that the first steps mean, and the steps after it. The longest key wins."""
    if not holds_names and is_number(level := ".".join(steps)):
        same = (
            key for key in mapping if is_number(key) and parse_number(key) == parse_number(level)
        )
        return next(same, level), []
    for length in range(len(steps), 0, -1):
        name = ".".join(steps[:length])
        if name in mapping:
            return name, steps[length:]
        if not holds_names:
            for key in mapping:
                if key.lower() == name.lower():
                    return key, steps[length:]
    # No key of the format is a number, so numbers after a new name are part of it.
    length = 1
    while holds_names and length < len(steps) and steps[length].isdigit():
        length += 1
    return ".".join(steps[:length]), steps[length:]
