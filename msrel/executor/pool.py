"""What an executor needs of its workers, wherever they are."""

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol


class Pause:
    """Stands among the items when the next is not there yet, so that answers need not wait."""


class WorkerLost(MemoryError):
    """A worker died at its item. Most often the system ended it for want of memory."""


class ClusterError(Exception):
    """The cluster cannot be used. The message says why, and what to do."""


class Reply(NamedTuple):
    answer: Any = None
    error: Exception | None = None


class Pool(Protocol):
    @property
    def size(self) -> int:
        """How many items it works on at once."""

    def submit(self, number: int, item: Any) -> None: ...

    def collect(self, seconds: float) -> list[tuple[int, Reply]]:
        """What is done, by number, after waiting at most so long for the first."""

    def close(self) -> None: ...


def packed(value: object) -> bytes:
    """A pickle, with room for the deepest model that the loader takes."""
    import pickle

    from msrel.loader.runtime import loading

    with loading():
        return pickle.dumps(value)


def packed_reply(work: Callable[[Any], Any], item: Any) -> bytes:
    try:
        return packed(Reply(work(item)))
    except Exception as error:
        return packed(Reply(error=error))
