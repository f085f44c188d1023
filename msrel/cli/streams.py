"""Results go to standard output, everything else to standard error."""

import errno
import io
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import TextIO

import click

from msrel.formatters import safe
from msrel.formatters.screen import Screen


def prepare() -> None:
    """Make a character that the locale lacks an escape, not an error."""
    if sys.stdout is None:
        raise OSError(errno.EBADF, "standard output is closed")
    if sys.stderr is None:
        sys.stderr = io.StringIO()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def use_utf8() -> None:
    """For output that a program will read, which must not depend on the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def screen_of(stream: TextIO) -> Screen:
    """What the stream can show."""
    screen = Screen(encoding=stream.encoding or "utf-8")
    if not stream.isatty():
        return screen
    with suppress(OSError):
        columns = os.get_terminal_size(stream.fileno()).columns or screen.width
        screen = screen._replace(width=max(40, min(columns, screen.width)))
    return screen._replace(colour=not os.getenv("NO_COLOR") and os.getenv("TERM") != "dumb")


def write(text: str) -> None:
    """Print a result at once, so that a long batch shows its progress."""
    # Unbuffered, Python takes a partial write for a whole one; a last small write then fails.
    for part in (text[:-1], text[-1:]):
        if part:
            sys.stdout.write(part)
    sys.stdout.flush()


def tell(text: str) -> None:
    """Print a message. If even that fails, the exit code is all that is left to say it."""
    try:
        sys.stderr.write(text)
        sys.stderr.flush()
    except OSError:
        _abandon(sys.stderr)


def tell_misuse(error: click.ClickException) -> None:
    """Print click's account of a bad command line, which may quote what was typed."""
    shown = io.StringIO()
    error.show(shown)
    tell(_safe_lines(shown.getvalue().split("\n")))


def abandon_output() -> None:
    """Drop what could not be written, or Python tries again at exit and complains."""
    _abandon(sys.stdout)


def _safe_lines(lines: Iterable[str]) -> str:
    return "\n".join(map(safe.plain, lines))


def _abandon(stream: TextIO | None) -> None:
    if stream is not None:
        with suppress(OSError), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
