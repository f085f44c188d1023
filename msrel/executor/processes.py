"""Workers on this machine. Each has one item at a time, so its death costs only that."""

import pickle
import signal
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import Pipe, Process, parent_process
from multiprocessing.connection import Connection, wait
from typing import Any

from msrel.executor.pool import Reply, WorkerLost, packed, packed_reply


class Processes:
    """A `Pool` whose processes start when they are first needed."""

    def __init__(self, work: Callable[[Any], Any], size: int) -> None:
        self.size, self._work = size, work
        self._workers: dict[Connection, Process] = {}
        self._busy: dict[Connection, int] = {}

    def submit(self, number: int, item: Any) -> None:
        line = self._idle()
        self._busy[line] = number
        with suppress(ConnectionError):  # `collect` finds it dead
            line.send_bytes(packed(item))

    def collect(self, seconds: float) -> list[tuple[int, Reply]]:
        ready = wait(list(self._busy), seconds)
        lines = [line for line in self._busy if line in ready]
        return [(self._busy.pop(line), self._receive(line)) for line in lines]

    def close(self) -> None:
        for process in self._workers.values():
            process.kill()
        for line in list(self._workers):
            self._end(line)

    def _receive(self, line: Connection) -> Reply:
        try:
            reply: Reply = pickle.loads(line.recv_bytes())
        except (EOFError, OSError):
            self._end(line)
            return Reply(error=WorkerLost())
        return reply

    def _idle(self) -> Connection:
        for line in [each for each in self._workers if each not in self._busy]:
            if self._workers[line].is_alive():
                return line
            self._end(line)
        ours, theirs = Pipe()
        process = Process(target=_serve, args=(self._work, theirs), daemon=True)
        process.start()
        theirs.close()
        self._workers[ours] = process
        return ours

    def _end(self, line: Connection) -> None:
        process = self._workers.pop(line)
        process.kill()
        process.join()
        line.close()


def _serve(work: Callable[[Any], Any], line: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to answer
    parent = parent_process()
    assert parent is not None
    with suppress(EOFError, OSError):
        while parent.sentinel not in wait([line, parent.sentinel]):
            line.send_bytes(packed_reply(work, pickle.loads(line.recv_bytes())))
