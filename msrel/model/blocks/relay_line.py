"""Relays along a line, each of which reaches some nodes ahead."""

from dataclasses import dataclass

from msrel.model.blocks import Block
from msrel.model.numbers import Amount


@dataclass(frozen=True, slots=True)
class RelayLine(Block):
    """1 when node 0 reaches the sink, which is node `length`; with `delays`, the time it takes."""

    nodes: tuple[int, ...]  # where each input stands, ascending
    length: int
    delays: tuple[Amount, ...] | None = None  # one for each input
