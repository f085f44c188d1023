"""`measure.py MODULE JOB MODEL.json [--rounds]` prints the seconds of a job and its answer.

It runs in the environment of each package, so it needs only the standard library.
"""

import gc
import json
import sys
import time
from functools import lru_cache
from importlib import import_module
from pathlib import Path

_SECONDS = 2.0


def main(module: str, name: str, file: str, rounds: str = "") -> None:
    job, model = getattr(import_module(module), name), json.loads(Path(file).read_text())
    times: list[float] = []
    while True:
        wall, processor = time.perf_counter(), time.process_time()
        answer = job(model)
        # The lesser counts neither waiting for a busy machine nor any threads twice.
        times.append(min(time.perf_counter() - wall, time.process_time() - processor))
        if not rounds or len(times) == 50 or sum(times) > _SECONDS * (1 if times[1:] else 2):
            break
        _forget()
    print(json.dumps([min(times), [float(figure) for figure in answer]]))


def _forget() -> None:
    """No round may gain from what an earlier one has cached."""
    cached = type(lru_cache(print))
    for each in gc.get_objects():
        if type(each) is cached:
            each.cache_clear()


if __name__ == "__main__":
    main(*sys.argv[1:])
