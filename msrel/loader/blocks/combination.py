"""`series`, `parallel`, `sum`, `min` and `max`."""

from typing import Literal

from msrel.loader.blocks.family import INPUTS, INPUTS_OR_NONE, BlockFamily, Site
from msrel.loader.records import Key
from msrel.model.blocks import Combination, Input


def _family(kind: Literal["series", "parallel", "sum", "min", "max"], about: str) -> BlockFamily:
    def build(inputs: tuple[Input, ...], site: Site) -> Combination:
        return Combination(inputs, kind, site.type, path=site.path)

    key = Key(kind, INPUTS_OR_NONE if kind == "parallel" else INPUTS, about)
    return BlockFamily(key, build, takes_type=kind in ("series", "parallel"))


FAMILIES = (
    _family("series", "Inputs that are all needed, one after another; the type says how."),
    _family("parallel", "Inputs side by side; the type says how. With none it has failed."),
    _family("sum", "The sum of the inputs, whatever the type."),
    _family("min", "The lowest input, whatever the type."),
    _family("max", "The highest input, whatever the type."),
)
