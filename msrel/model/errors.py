"""What can be wrong with a model, and where."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

# The keys and list indexes that lead to a value in the model file.
KeyPath: TypeAlias = tuple[str | int, ...]


class Position(NamedTuple):
    """A place in a file, counted from 1. Line 0 means that the source has no lines."""

    file: str
    line: int = 0
    column: int = 0
    source_line: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file


class Problem(NamedTuple):
    """One mistake or warning. The message says what is wrong and what to do."""

    position: Position
    message: str

    def __str__(self) -> str:
        return f"{self.position}: {self.message}"


class ModelError(ValueError):
    """The model has mistakes; `problems` lists every one."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class LimitError(ModelError):
    """The model is beyond a stated limit of size or work."""
