"""Solves the book's design problems with default settings, and prints a Markdown table.

Exits with 1 if a row misses the best known value, or the book's where no other is listed.
"""

import argparse
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from functools import partial

import msrel
from benchmarks.literature import Entry, entries

HEAD = (
    "| Example | Setting | Book | Best known | msrel | Proven | CPU time | Note |\n"
    "| --- | --- | ---: | ---: | ---: | --- | ---: | --- |"
)


def reaches(objective: float, sense: str, target: str) -> bool:
    """Whether it is as good as some number that rounds to the target."""
    written = Decimal(target)
    half = Decimal(5).scaleb(int(written.as_tuple().exponent) - 1)
    return objective <= written + half if sense == "minimize" else objective >= written - half


def solved(entry: Entry, seed: int) -> tuple[str, bool]:
    """The row, and whether it reaches its target."""
    start = time.process_time()
    try:
        optimum = msrel.optimize(entry.load(), seed=seed)
    except msrel.ModelError as error:
        print(error, file=sys.stderr)
        ours, proven, reached = "error", False, False
    else:
        proven, target = optimum.proven, entry.best_known or entry.book
        if optimum.feasible and optimum.objective is not None:
            ours = f"{optimum.objective:.7g}"
            reached = target is None or reaches(optimum.objective, optimum.sense, target)
        else:
            ours, reached = "infeasible", target is None
    cells = (
        *(entry.example, entry.setting, entry.book or "", entry.best_known or ""),
        ours if reached else f"{ours} MISSED",
        "yes" if proven else "no",
        f"{time.process_time() - start:.1f} s",
        entry.note,
    )
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |", reached


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.literature", description=__doc__)
    parser.add_argument("example", nargs="*", help="such as 5.13, or 5 for a chapter; default: all")
    parser.add_argument("--jobs", type=int, default=1, help="settings to solve side by side")
    parser.add_argument("--setting", default="", help="only settings whose name holds this text")
    parser.add_argument("--seed", type=int, default=0, help="of the heuristic searches")
    arguments = parser.parse_args()
    if arguments.jobs < 1:
        parser.error("--jobs must be at least 1")
    listed = entries()
    names = {entry.example: {entry.example, entry.example.partition(".")[0]} for entry in listed}
    if unknown := set(arguments.example).difference(*names.values()):
        parser.error(f"there is no example {min(unknown)}; choose from {', '.join(names)}")
    wanted = set(arguments.example or names)
    chosen = [entry for entry in listed if names[entry.example] & wanted]
    chosen = [entry for entry in chosen if arguments.setting in entry.setting]
    if not chosen:
        parser.error(f"no setting's name holds {arguments.setting!r}")
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")  # as the command does: idle threads spin, and count as CPU
    print(HEAD, flush=True)
    misses = 0
    with ProcessPoolExecutor(arguments.jobs) as pool:
        for row, reached in pool.map(partial(solved, seed=arguments.seed), chosen):
            print(row, flush=True)
            misses += not reached
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
