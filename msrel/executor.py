"""One function over many items, in this process or in several."""

import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Generic, Self, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

Item = TypeVar("Item")
Answer = TypeVar("Answer")


class Executor(Generic[Item, Answer]):
    """Use as `with Executor(work, jobs) as executor`; leaving it ends the workers at once.

    Each worker gets `work` once and keeps it, with whatever it caches. With more than one job,
    `work`, the items, the answers and what is raised must be picklable.

    >>> with Executor(abs, jobs=1) as executor:
    ...     list(executor.map([-1, 2]))
    [1, 2]
    """

    def __init__(self, work: Callable[[Item], Answer], jobs: int) -> None:
        self.jobs, self._work = jobs, work
        self._workers: dict[Connection, BaseProcess] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        workers, self._workers = self._workers, {}
        for process in workers.values():
            process.kill()
        for line, process in workers.items():
            process.join()
            line.close()

    def map(self, items: Iterable[Item]) -> Iterator[Answer]:
        """The answers in the order of the items. What `work` raises is raised in its turn."""
        return map(self._work, items) if self.jobs == 1 else self._spread(items)

    def _spread(self, items: Iterable[Item]) -> Iterator[Answer]:
        from multiprocessing.connection import wait

        waiting, idle = enumerate(items), list(self._workers)
        busy: dict[Connection, int] = {}
        arrived: dict[int, tuple[Answer, Exception | None]] = {}
        turn = 0
        try:
            while True:
                while len(busy) < self.jobs and (task := next(waiting, None)):
                    line = idle.pop() if idle else self._start()
                    busy[line] = task[0]
                    line.send(task[1])
                while turn in arrived:
                    answer, error = arrived.pop(turn)
                    if error:
                        raise error
                    turn += 1
                    yield answer
                if not busy:
                    return
                ready = wait(list(busy))
                for line in [each for each in busy if each in ready]:
                    arrived[busy[line]] = line.recv()
                    del busy[line]
                    idle.append(line)
        except (EOFError, ConnectionError) as error:
            raise MemoryError("a worker process was ended from outside") from error
        finally:
            if busy:  # their answers would be taken for those of the next call
                self.close()

    def _start(self) -> "Connection":
        from multiprocessing import Pipe, Process

        ours, theirs = Pipe()
        process = Process(target=_serve, args=(self._work, theirs), daemon=True)
        process.start()
        theirs.close()
        self._workers[ours] = process
        return ours


def _serve(work: Callable[[Item], Answer], line: "Connection") -> None:
    from multiprocessing import parent_process
    from multiprocessing.connection import wait

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to answer
    parent = parent_process()
    assert parent is not None
    with suppress(EOFError, OSError):
        while parent.sentinel not in wait([line, parent.sentinel]):
            item = line.recv()
            try:
                reply: tuple[Answer | None, Exception | None] = work(item), None
            except Exception as error:
                reply = None, error
            line.send(reply)
