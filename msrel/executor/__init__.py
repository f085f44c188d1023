"""One function over many items: in this process, in several, or on a cluster."""

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Generic, Self, TypeAlias, TypeVar

from msrel.executor.pool import Pause, Pool, Reply, WorkerLost

if TYPE_CHECKING:
    from msrel.executor.cluster import Cluster

Item = TypeVar("Item")
Answer = TypeVar("Answer")
Jobs: TypeAlias = "int | Cluster"  # a number of processes, or the workers of a cluster

_AHEAD_PER_WORKER = 64  # answers that may wait for a slow one before them
_POLL_SECONDS = 1.0


class Executor(Generic[Item, Answer]):
    """Use as `with Executor(work, jobs) as executor`; leaving it ends the work at once.

    Each worker gets `work` once and keeps it, with whatever it caches. With more than one job,
    `work`, the items, the answers and what is raised must be picklable.

    >>> with Executor(abs, jobs=1) as executor:
    ...     list(executor.map([-1, 2]))
    [1, 2]
    """

    def __init__(self, work: Callable[[Item], Answer], jobs: Jobs) -> None:
        self._work, self._jobs = work, jobs
        self._pool: Pool | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        pool, self._pool = self._pool, None
        if pool:
            pool.close()

    def map(
        self,
        items: Iterable[Item | Pause],
        lost: Callable[[Item, WorkerLost], Answer] | None = None,
    ) -> Iterator[Answer]:
        """The answers in the order of the items. What `work` raises is raised in its turn.

        `lost` gives the answer for an item whose worker died. Without it the item goes to another
        worker, and WorkerLost is raised if that dies too.
        """
        if self._jobs == 1:
            return (self._work(item) for item in items if not isinstance(item, Pause))
        return self._spread(iter(items), lost)

    def _spread(
        self, items: Iterator[Any], lost: Callable[[Item, WorkerLost], Answer] | None
    ) -> Iterator[Answer]:
        pool = self._pool = self._pool or self._open()
        busy: dict[int, Item] = {}
        arrived: dict[int, Reply] = {}
        retried: set[int] = set()
        turn, sent, more = 0, 0, True
        try:
            while more or turn < sent:
                paused = False
                while (
                    more and len(busy) < pool.size and sent - turn < _AHEAD_PER_WORKER * pool.size
                ):
                    item: Any = next(items, _END)
                    more, paused = item is not _END, isinstance(item, Pause)
                    if paused or not more:
                        break
                    busy[sent] = item
                    pool.submit(sent, item)
                    sent += 1
                wait = 0 if paused or turn in arrived else _POLL_SECONDS
                for number, reply in pool.collect(wait) if busy else ():
                    if isinstance(reply.error, WorkerLost):
                        if lost:
                            reply = Reply(lost(busy[number], reply.error))
                        elif number not in retried:
                            retried.add(number)
                            pool.submit(number, busy[number])
                            continue
                    del busy[number]
                    arrived[number] = reply
                while turn in arrived:
                    answer, error = arrived.pop(turn)
                    if error:
                        raise error
                    turn += 1
                    yield answer
        finally:
            if busy and pool is self._pool:  # their answers would be taken for the next call's
                self.close()

    def _open(self) -> Pool:
        if not isinstance(self._jobs, int):
            return self._jobs.pool(self._work)
        from msrel.executor.processes import Processes

        return Processes(self._work, self._jobs)


_END = object()
