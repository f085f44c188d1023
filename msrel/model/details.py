"""The figures that blocks give beside their performance."""

from collections import Counter
from collections.abc import Iterator, Mapping

from msrel.model.blocks import Block, Input
from msrel.model.system import Model


def details_of(system: Input, blocks: Mapping[str, Input]) -> dict[str, Block]:
    """The blocks whose means are the `details` of a result, by their keys there.

    A name that several blocks give is keyed `BLOCK.NAME`, by the block's name or else its place.
    """
    found = [
        (_label(block, owner, root), name, detail)
        for owner, root in [(None, system), *blocks.items()]
        for block in written_in(root)
        for name, detail in block.details().items()
    ]
    givers = Counter(name for _, name, _ in found)
    keyed: dict[str, Block] = {}
    for label, name, detail in found:
        key = f"{label}.{name}" if givers[name] > 1 else name
        while key in keyed:  # a block may be named as another's place reads
            key = f"_{key}"
        keyed[key] = detail
    return keyed


def written_in(root: Input) -> Iterator[Block]:
    """The block, and those written inside it."""
    stack = [root] if isinstance(root, Block) else []
    while stack:
        block = stack.pop()
        yield block
        stack += [each for each in reversed(block.inputs) if not isinstance(each, str)]


def blocks_of(model: Model) -> Iterator[Block]:
    """Every block in use, named or not."""
    for root in (model.system, *model.blocks.values()):
        yield from written_in(root)


def _label(block: Block, owner: str | None, root: Input) -> str:
    """A path ends with the key of the block's family. Copies of a block share their paths."""
    steps = block.path[:-1]
    if owner is not None:
        steps = (owner,) if block is root else (owner, *steps[2:])
    return ".".join(map(str, steps))
