"""Transmitters at the nodes of a network, whose levels pick the nodes that they reach."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from msrel.model.blocks import Block
from msrel.model.numbers import Amount, Level

PathMeasure: TypeAlias = Literal["time", "capacity"]


class Arc(NamedTuple):
    """It exists while the transmitter's input is at `level`."""

    level: Amount
    to: str
    performance: Level  # its time with the transmitter's delay, or its capacity


class Transmitter(NamedTuple):
    at: str
    arcs: tuple[Arc, ...]


@dataclass(frozen=True, slots=True)
class RelayNetwork(Block):
    """The best path to the worst sink. Plain connectivity is a capacity of 1 on every arc."""

    source: str
    sinks: tuple[str, ...]
    transmitters: tuple[Transmitter, ...]  # one for each input
    measure: PathMeasure
