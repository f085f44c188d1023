"""The command line: a short file for each command, listed in `app.COMMANDS`."""

import gc
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from msrel.cli.exit_codes import ExitCode

_THREAD_SETTINGS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")

# Importing and loading make many objects and little garbage; Python's default is 700.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run one command and exit with its code."""
    _limit_threads()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        from msrel.cli.app import run

        sys.exit(run(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        sys.exit(ExitCode.INTERRUPTED)
    finally:
        gc.freeze()  # spares a last search for cycles through everything that was imported


def _limit_threads() -> None:
    """Starting a pool of BLAS threads takes longer than most models do."""
    if not any(name in os.environ for name in _THREAD_SETTINGS):
        os.environ.update(dict.fromkeys(_THREAD_SETTINGS, "1"))
