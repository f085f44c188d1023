"""A tree as YAML text."""

from typing import Any

import yaml

from msrel.loader.runtime import loading
from msrel.loader.tree import Tree

_TAG = "tag:yaml.org,2002:"


def write(tree: Tree) -> str:
    """The base dumper knows no implicit types, so it writes the text 0.9 without quotes."""
    with loading():
        options: dict[str, Any] = {"allow_unicode": True, "width": 100}
        return str(yaml.serialize(_node(tree), Dumper=yaml.BaseDumper, **options))


def _node(tree: Tree) -> yaml.Node:
    if isinstance(tree, dict):
        pairs = [(_node(key), _node(value)) for key, value in tree.items()]
        is_flat = all(isinstance(value, str) for value in tree.values())
        return yaml.MappingNode(f"{_TAG}map", pairs, flow_style=is_flat)
    if isinstance(tree, list):
        is_flat = all(isinstance(item, str) for item in tree)
        return yaml.SequenceNode(f"{_TAG}seq", [_node(item) for item in tree], flow_style=is_flat)
    return yaml.ScalarNode(f"{_TAG}str", tree or "", style="'" if tree == "" else None)
