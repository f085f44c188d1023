"""Workers of a Dask cluster."""

import logging
import pickle
import time
import uuid
import warnings
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, NamedTuple

from msrel.executor.pool import ClusterError, Reply, WorkerLost, packed
from msrel.executor.remote import Request, Supplies, serve
from msrel.loader.csv.table import read_bytes
from msrel.model.errors import ModelError
from msrel.version import __version__

_SECONDS_TO_CONNECT = 4
_SECONDS_BETWEEN_COUNTS = 1
_SECONDS_WITHOUT_WORKERS = 60  # a cluster that scales on demand starts with none


class Cluster:
    """A connection to a scheduler. Raises ClusterError if there can be none."""

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            message = "--scheduler needs Dask; install it with: python -m pip install distributed"
            raise ClusterError(message) from None
        self.address = address
        # Dask would log a traceback beside each of the errors that are explained here.
        for name in ("distributed", "distributed.client"):
            logging.getLogger(name).setLevel(logging.CRITICAL)
        try:
            self.client: Any = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except Exception as error:
            reason = "nothing answers there" if isinstance(error, OSError) else error
            raise ClusterError(
                f"cannot reach a Dask scheduler at {address!r}: {reason}; check that it runs,"
                " and give the address that it printed, as tcp://HOST:PORT"
            ) from None

    def close(self) -> None:
        with suppress(OSError):
            self.client.close()

    def pool(self, work: Callable[[Any], Any]) -> "_Tasks":
        return _Tasks(self, packed(work))

    def workers(self) -> int:
        try:
            if self.client.status == "running":
                return len(self.client.nthreads())
        except OSError:
            pass
        raise self.gone()

    def gone(self) -> ClusterError:
        return ClusterError(f"lost the Dask scheduler at {self.address!r}; check it and run again")


class _Task(NamedTuple):
    number: int
    item: bytes
    supplies: Supplies


class _Tasks:
    """A `Pool`. There is one task for each worker, since Dask blames a death on all that it had."""

    def __init__(self, cluster: Cluster, work: bytes) -> None:
        self._cluster, self._work, self._token = cluster, work, uuid.uuid4().hex
        self._running: dict[Any, _Task] = {}
        self._done: SimpleQueue[Any] = SimpleQueue()
        self._staffed = time.monotonic()
        self._count_workers()

    def submit(self, number: int, item: Any) -> None:
        self._send(_Task(number, packed(item), {}))

    def collect(self, seconds: float) -> list[tuple[int, Reply]]:
        if time.monotonic() > self._counted + _SECONDS_BETWEEN_COUNTS:
            self._count_workers()
        try:
            future = self._done.get(timeout=seconds)
        except Empty:
            return []
        task = self._running.pop(future)
        answer = self._result(future)
        if isinstance(answer, Request):
            task.supplies[answer.path] = self._supply(answer.path)
            self._send(task)
            return []
        return [(task.number, answer)]

    def close(self) -> None:
        for future in self._running:
            future.release()

    def _count_workers(self) -> None:
        workers, self._counted = self._cluster.workers(), time.monotonic()
        self.size = max(workers, 1)
        if workers:
            self._staffed = self._counted
        elif self._counted > self._staffed + _SECONDS_WITHOUT_WORKERS:
            address = self._cluster.address
            raise ClusterError(
                f"the Dask scheduler has had no worker for {_SECONDS_WITHOUT_WORKERS} seconds;"
                f" start some with: dask worker {address} --nworkers auto --nthreads 1"
            )

    def _send(self, task: _Task) -> None:
        arguments = (__version__, self._token, task.item, dict(task.supplies))
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                future = self._cluster.client.submit(serve, *arguments, pure=False)
        except Exception:
            self._cluster.workers()  # says so if the scheduler has gone
            raise
        self._running[future] = task
        future.add_done_callback(self._done.put)

    def _result(self, future: Any) -> Reply | Request:
        from distributed import KilledWorker

        try:
            answer = future.result()
        except KilledWorker:
            return Reply(error=WorkerLost())
        except Exception as error:
            if future.cancelled() or isinstance(error, OSError):
                raise self._cluster.gone() from None
            raise ClusterError(
                f"the cluster cannot run the work: {error}; install msrel {__version__}"
                " and the same Dask on the scheduler and on every worker"
            ) from None
        finally:
            future.release()
        reply: Reply | Request = answer if isinstance(answer, Request) else pickle.loads(answer)
        return reply

    def _supply(self, path: str | None) -> bytes | Exception:
        try:
            return self._work if path is None else read_bytes(path, path)
        except (OSError, ModelError) as error:
            return error
