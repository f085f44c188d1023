"""A progress bar on standard error, for a terminal and nowhere else."""

import os
import sys
import time

from msrel.cli import streams
from msrel.formatters import safe

_QUIET_SECONDS = 0.3  # a short job needs no bar
_SECONDS_BETWEEN_DRAWINGS = 0.1
_WIDEST = 30


class Progress:
    """Use as `with Progress(total, "points") as progress`, and print through it meanwhile."""

    def __init__(self, total: int = 0, noun: str = "") -> None:
        self._total, self._noun, self._done = total, noun, 0
        self._wanted = sys.stderr.isatty() and os.getenv("TERM") != "dumb"
        self._start = time.monotonic()
        self._due = self._start + _QUIET_SECONDS
        self._line = ""

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        self._erase()

    def advance(self, count: int = 1) -> None:
        self._done += count
        if self._is_due():
            self._draw(self._done / max(self._total, 1), self._count_and_time())

    def show(self, share: float, words: str) -> None:
        """For work that knows better than a count how far it is, from 0 to 1."""
        if self._is_due():
            self._draw(share, safe.plain(words))

    def write(self, text: str) -> None:
        """Print a result above the bar."""
        self._erase()
        streams.write(text)
        streams.tell(self._line)

    def tell(self, text: str) -> None:
        """Print a message above the bar."""
        self._erase()
        streams.tell(text + self._line)

    def _erase(self) -> None:
        if self._line:
            streams.tell("\r\x1b[K")

    def _is_due(self) -> bool:
        return self._wanted and time.monotonic() >= self._due

    def _count_and_time(self) -> str:
        seconds = time.monotonic() - self._start
        left = round(seconds * (self._total - self._done) / max(self._done, 1))
        return f"{self._done:,} of {self._total:,} {self._noun}, {left // 60}:{left % 60:02} left"

    def _draw(self, share: float, words: str) -> None:
        self._due = time.monotonic() + _SECONDS_BETWEEN_DRAWINGS
        room = streams.screen_of(sys.stderr).width - 1
        width = max(min(_WIDEST, room - len(words) - 3), 0)
        self._erase()
        self._line = f"[{'#' * int(width * min(share, 1)):-<{width}}] {words}"[:room]
        streams.tell(self._line)
