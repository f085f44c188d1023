"""A progress bar on standard error, for a terminal and nowhere else."""

import os
import sys
import time

from msrel.cli import streams

_QUIET_SECONDS = 0.3  # a short job needs no bar
_SECONDS_BETWEEN_DRAWINGS = 0.1
_WIDEST = 30


class Progress:
    """Use as `with Progress(total, "points") as progress`, and print through it meanwhile."""

    def __init__(self, total: int, noun: str) -> None:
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
        if self._wanted and (now := time.monotonic()) >= self._due:
            self._due = now + _SECONDS_BETWEEN_DRAWINGS
            self._erase()
            self._line = self._text(now - self._start)
            streams.tell(self._line)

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

    def _text(self, seconds: float) -> str:
        left = round(seconds * (self._total - self._done) / max(self._done, 1))
        words = f"{self._done:,} of {self._total:,} {self._noun}, {left // 60}:{left % 60:02} left"
        room = streams.screen_of(sys.stderr).width - 1
        width = max(min(_WIDEST, room - len(words) - 3), 0)
        filled = width * self._done // max(self._total, 1)
        return f"[{'#' * filled:-<{width}}] {words}"[:room]
