"""Elements and blocks that a design left out, which its file would be warned about."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from msrel.loader.decisions.filling import key_in
from msrel.loader.tree import Tree

_WORD = re.compile(r"\w+")


def without_leftovers(tree: Any) -> Tree:
    """Without the definitions whose names stand nowhere else."""
    if key_in(tree, "tables"):  # their rows may name things that the text does not
        return tree  # type: ignore[no-any-return]
    sections = [key for word in ("elements", "blocks") if (key := key_in(tree, word)) and tree[key]]
    pruned, words = {**tree, **{key: dict(tree[key]) for key in sections}}, Counter(_words(tree))
    while idle := [
        (key, name)
        for key in sections
        for name in pruned[key]
        if any(words[word] == 1 for word in _WORD.findall(name))
    ]:
        for key, name in idle:
            words.subtract(_words({name: pruned[key].pop(name)}))
    return {key: value for key, value in pruned.items() if value or key not in sections}


def _words(tree: Tree) -> Iterator[str]:
    stack = [tree]
    while stack:
        if isinstance(node := stack.pop(), str):
            yield from _WORD.findall(node)
        elif node:
            stack += [*node, *node.values()] if isinstance(node, dict) else node
