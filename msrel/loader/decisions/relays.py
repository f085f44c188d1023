"""Relay networks in a design, which may be left without a way from the source or to a sink."""

from typing import Any

from msrel.loader.decisions.filling import MovedList, MovedMapping, key_in
from msrel.loader.tree import Tree


def with_all_ends(tree: Any) -> Tree:
    """The tree with an empty transmitter that names what a network lacks; None if none lacks any.

    Such a network fails, which in a plain model would more likely be a slip of the pen.
    """
    is_timed = str(tree.get(key_in(tree, "type"))).lower() == "time"

    def mended(node: Any, key: object = None) -> Any:
        if not isinstance(node, MovedList | MovedMapping):
            return node
        steps: Any = node if isinstance(node, dict) else range(len(node))
        changed = {
            step: new for step in steps if (new := mended(node[step], step)) is not node[step]
        }
        if str(key).lower() == "relay_network":
            changed |= _with_empty_transmitter(_copy(node, changed), is_timed)
        return _copy(node, changed) if changed else node

    return None if (whole := mended(tree)) is tree else whole


def _with_empty_transmitter(network: Any, is_timed: bool) -> dict[Any, Tree]:
    keys = [key_in(network, word) for word in ("source", "sinks", "transmitters")]
    source, sinks, entries = (network[key] if key else None for key in keys)
    if not isinstance(entries, MovedList) or not isinstance(sinks, list):
        return {}
    reaches = [_at(entry, "reach") for entry in entries]
    rows = [row for each in reaches if isinstance(each, dict) for row in each.values() if row]
    missing = [sink for sink in sinks if not any(sink in list(row) for row in rows)]
    if not missing and any(_at(entry, "at") == source for entry in entries):
        return {}
    has_numbers = is_timed or any(isinstance(row, dict) for row in rows)
    row: Any = {str(sink): "0" for sink in missing} if has_numbers else missing
    longer = _copy(entries, {})
    longer.append({"at": source, "element": [], "reach": {"1": row} if row else {}})
    return {keys[2]: longer}


def _at(entry: Any, word: str) -> Any:
    return entry[key] if (key := key_in(entry, word)) else None


def _copy(node: Any, changed: dict[Any, Tree]) -> Any:
    copy = type(node)(node)
    copy.origins = node.origins
    for step, value in changed.items():
        copy[step] = value
    return copy
