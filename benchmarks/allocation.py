"""Redundancy allocation: the time to a proof, and how near the genetic algorithm comes to it."""

import statistics
import time
from collections.abc import Iterator

import msrel
from benchmarks.allocation_problems import coal_transport, fyffe, generated
from benchmarks.models import Spec
from benchmarks.timing import Row, must_agree, start_up
from msrel.optimizer import Control, Optimum, Problem, optimize
from msrel.optimizer.solvers import genetic

_SEEDS = 10
_SECONDS_PER_SEED = 2


class Gap(Row):
    """Not a time: `ours` is the mean share by which the optimum is missed, `theirs` the worst."""

    def __str__(self) -> str:
        gaps = f"mean gap {self.ours:.2%}, worst {self.theirs:.2%}"
        return f"| {self.workload} | {gaps} | {self.beside} | | |"


def rows() -> Iterator[Row]:
    book = {
        "Example 5.1": (coal_transport(mix=False), 17.05),
        "Example 5.2": (coal_transport(mix=True), 15.87),
        "Example 5.3": (coal_transport(mix=True, expansion=True), 4.358),
    }
    for name, (spec, cost) in book.items():
        seconds, optimum = _proof(spec)
        must_agree(optimum.objective, cost)
        yield _in_start_ups(f"{name}, proven", seconds)
    variants = {weight: _proof(fyffe(weight)) for weight in range(159, 192)}
    must_agree(variants[159][1].objective, 0.954564813874)
    must_agree(variants[191][1].objective, 0.986811015873)
    slowest = max(seconds for seconds, _ in variants.values())
    yield _in_start_ups("The slowest of the 33 Fyffe variants, proven", slowest)
    for target in (0.9, 0.99, 0.9999):
        workload = f"15 stages of 10 versions, availability {target}, proven"
        yield Row(workload, _proof(generated(target))[0], "a minute", 60, 1)
    others = {"Fyffe, weight 191": fyffe(191), "15 stages of 10 versions": generated(0.99)}
    for name, spec in ({name: spec for name, (spec, _) in book.items()} | others).items():
        yield _gap(name, spec)


def _proof(spec: Spec) -> tuple[float, Optimum]:
    before = time.perf_counter()
    optimum = optimize(msrel.load(spec))
    if not optimum.optimal:
        raise RuntimeError("there is no proof")
    return time.perf_counter() - before, optimum


def _in_start_ups(workload: str, seconds: float) -> Row:
    """A run starts up once, and then loads and solves."""
    return Row(workload, start_up() + seconds, "one start-up", start_up(), 10)


def _gap(name: str, spec: Spec) -> Row:
    model = msrel.load(spec)
    best = optimize(model).objective
    gaps = []
    for seed in range(_SEEDS):
        control = Control(seed, _SECONDS_PER_SEED)
        genetic.solve(Problem(model), control)
        if control.best_score and control.best_score.feasible:
            gaps.append(abs(control.best_score.objective / best - 1))
    beside = f"{len(gaps)} of {_SEEDS} seeds feasible, {sum(gap < 1e-9 for gap in gaps)} optimal"
    gaps = gaps or [float("nan")]
    workload = f"{name}, genetic algorithm for {_SECONDS_PER_SEED} s"
    return Gap(workload, statistics.mean(gaps), beside, max(gaps))
