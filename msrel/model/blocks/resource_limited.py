"""Units that need supplies to run."""

from dataclasses import dataclass

from msrel.model.blocks import Block, Input
from msrel.model.numbers import Amount


@dataclass(frozen=True, slots=True)
class ResourceLimited(Block):
    """The inputs are the supplies, then the units; `needs[unit][supply]` is what one takes."""

    needs: tuple[tuple[Amount, ...], ...]

    @property
    def supplies(self) -> tuple[Input, ...]:
        return self.inputs[: len(self.inputs) - len(self.needs)]

    @property
    def units(self) -> tuple[Input, ...]:
        return self.inputs[len(self.inputs) - len(self.needs) :]
