"""A graph whose links, and some of whose nodes, are blocks."""

from dataclasses import dataclass

from msrel.model.blocks import Block
from msrel.model.system_types import SystemType


@dataclass(frozen=True, slots=True)
class Network(Block):
    """The inputs are a block for each of `ends`, and then one for each of `nodes`.

    Links lead from the source to every sink, and the source is no sink.
    """

    source: str
    sinks: tuple[str, ...]
    ends: tuple[tuple[str, str], ...]
    nodes: tuple[str, ...] = ()
    directed: bool = False
    type: SystemType | None = None
