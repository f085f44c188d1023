"""Beside other packages, each in an environment of its own.

Every side starts from the same mapping, and is timed on building its model and solving it, without
imports. Whole processes, from a file to the printed answer, have rows of their own.
"""

import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from benchmarks.peers.runs import Failed, Run, Runner
from benchmarks.peers.workloads import Workload, workloads
from benchmarks.timing import Remark, Row

# Peers take `1 - p`, so their small figures have few digits.
_RELATIVE, _ABSOLUTE = 1e-8, 1e-13


def rows() -> Iterator[Row | Remark]:
    ours: dict[str, float] = {}
    for workload in workloads():
        with tempfile.TemporaryDirectory() as folder:
            runner = Runner(workload, Path(folder))
            own = runner.solve("msrel")
            ours[workload.name] = own.seconds
            runs = {}
            for peer in workload.peers:
                try:
                    runs[peer] = _agreeing(runner.solve(peer), own)
                except Failed as failure:
                    yield Remark(workload.name, f"{peer}: {failure}")
            yield from _solving(workload, own, runs)
            if workload.scales:
                smaller, at_most = workload.scales
                yield Row(workload.name, own.seconds, f"msrel on {smaller}", ours[smaller], at_most)
            yield from _whole_processes(runner, runs)


def _agreeing(theirs: Run, ours: Run) -> Run:
    for their, our in zip(theirs.answer, ours.answer, strict=True):
        if not abs(their - our) <= _RELATIVE * abs(our) + _ABSOLUTE:
            raise RuntimeError(f"the answers differ: {our!r} and {their!r}")
    return theirs


def _solving(workload: Workload, own: Run, runs: Mapping[str, Run]) -> Iterator[Row]:
    """The target is held against the fastest peer."""
    at_most = workload.lead and 1 / workload.lead
    for peer in sorted(runs, key=lambda peer: runs[peer].seconds):
        yield Row(workload.name, own.seconds, peer, runs[peer].seconds, at_most)
        at_most = None


def _whole_processes(runner: Runner, runs: Mapping[str, Run]) -> Iterator[Row | Remark]:
    name, times = f"{runner.workload.name}, whole process", {}
    for peer in runs:
        try:
            times[peer] = runner.whole_process(peer)
        except Failed as failure:
            yield Remark(name, f"{peer}: {failure}")
    if times:
        fastest = min(times, key=times.__getitem__)
        yield Row(name, runner.whole_process("msrel"), fastest, times[fastest])
