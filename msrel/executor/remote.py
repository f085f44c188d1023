"""The side of a cluster's worker. It opens no file: what it lacks, it asks the sender for."""

import pickle
from collections.abc import Callable
from threading import Lock
from typing import Any, NamedTuple, TypeAlias

from msrel.executor.pool import ClusterError, packed_reply
from msrel.loader.csv.table import reading_with
from msrel.version import __version__

_MOST_RUNS = 4
_MOST_KEPT_BYTES = 100_000_000

# By path: the bytes of a table, or what reading it raised. Under None, the pickled work.
Supplies: TypeAlias = dict[str | None, bytes | Exception]


class Request(NamedTuple):
    """The answer of a worker that needs one more of the supplies."""

    path: str | None


class _Lacking(BaseException):
    """Not an Exception, which the work would take for a fault of its item."""


class _Run:
    """What a worker keeps between the items of one executor."""

    def __init__(self) -> None:
        self.supplies: Supplies = {}
        self.work: Callable[[Any], Any] | None = None

    def take(self, supplies: Supplies) -> None:
        kept = (len(each) if isinstance(each, bytes) else 0 for each in self.supplies.values())
        if supplies and sum(kept) > _MOST_KEPT_BYTES:
            self.supplies.clear()
        self.supplies |= supplies

    def read(self, path: str | None) -> bytes:
        if path not in self.supplies:
            raise _Lacking(path)
        if isinstance(found := self.supplies[path], Exception):
            raise found.with_traceback(None)
        return found


_runs: dict[str, _Run] = {}
_one_at_a_time = Lock()  # the work has caches, and the loader sets the interpreter's limits


def serve(version: str, token: str, item: bytes, supplies: Supplies) -> bytes | Request:
    """The pickled `Reply` to a pickled item."""
    if version != __version__:
        raise ClusterError(f"it has msrel {__version__}")
    with _one_at_a_time:
        run = _runs.pop(token, _Run())
        _runs[token] = run  # the latest comes last
        if len(_runs) > _MOST_RUNS:
            del _runs[next(iter(_runs))]
        run.take(supplies)
        try:
            with reading_with(run.read):
                work = run.work = run.work or pickle.loads(run.read(None))
                return packed_reply(work, pickle.loads(item))
        except _Lacking as lack:
            run.work = None  # it was cut short, so its caches may be half filled
            return Request(*lack.args)
