"""`bridge`: two paths with a link between their middles."""

from msrel.loader.blocks.family import BLOCK, INPUTS, BlockFamily, Site
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.model.blocks import Input
from msrel.model.blocks.bridge import Bridge
from msrel.model.errors import KeyPath


def _two(inputs: tuple[Input, ...], path: KeyPath, reader: Reader) -> tuple[Input, ...]:
    if len(inputs) != 2:
        message = f"a side of a bridge has 2 inputs, not {len(inputs):,}; give one for each path"
        raise reader.report(path, message)
    return inputs


def _build(fields: Fields, site: Site) -> Bridge:
    return Bridge((*fields["in"], *fields["out"], fields["link"]), site.type, path=site.path)


_BRIDGE = Record(
    "a bridge",
    [
        Key("in", INPUTS.then(_two), "The first block of each path.", True, ("inputs",)),
        Key("out", INPUTS.then(_two), "The second of each, in the same order.", True, ("outputs",)),
        Key("link", BLOCK, "Joins the middles of the paths, both ways.", True, ("diagonal",)),
    ],
)
FAMILIES = (
    BlockFamily(Key("bridge", _BRIDGE.kind, "Two paths with a link between them."), _build, True),
)
