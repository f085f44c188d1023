"""The models that a command line names: files, the files in directories, and standard input."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import click

from msrel.executor.pool import Pause
from msrel.model.errors import LimitError, ModelError, Position, Problem

STANDARD_INPUT = "<stdin>"
_ENDINGS = (".yaml", ".yml", ".json")
_CHUNK_BYTES = 1 << 16
_PAUSE_SECONDS = 0.02


class Source(NamedTuple):
    """A model file. It comes with its bytes where another process could not read them."""

    name: str
    data: bytes | None = None
    folder: str = ""  # where the CSV paths in `data` start
    lines_before: int = 0  # in the stream that `data` is a part of
    error: ModelError | None = None  # why there is nothing to read


def single(files: Sequence[str]) -> list[Source]:
    """One model for each argument."""
    _check(files)
    return [Source(STANDARD_INPUT, _whole_input()) if f == "-" else Source(f) for f in files]


def expanded(files: Sequence[str]) -> Iterator[Source | Pause]:
    """Every model of every argument, each found only when it is asked for."""
    _check(files)
    return (source for file in files for source in _models_of(file))


def may_be_several(files: Sequence[str]) -> bool:
    return len(files) > 1 or files[0] == "-" or os.path.isdir(files[0])


def with_bytes(source: Source | Pause) -> Source | Pause:
    """The source as another machine needs it."""
    from msrel.loader import read

    if isinstance(source, Pause) or source.data is not None or source.error:
        return source
    try:
        return source._replace(data=read(source.name), folder=os.path.dirname(source.name))
    except ModelError as error:
        return source._replace(error=error)


def _check(files: Sequence[str]) -> None:
    if files.count("-") > 1:
        raise click.UsageError("Standard input can be read only once: give '-' once.")
    if "-" in files and sys.stdin is None:
        raise click.UsageError("Standard input is closed: name a file in place of '-'.")


def _models_of(file: str) -> Iterator[Source | Pause]:
    if file == "-":
        yield from _documents()
    elif not os.path.isdir(file):
        yield Source(file)
    else:
        inside = _walk(file)
        message = "this directory has no model file; add one that ends in .yaml, .yml or .json"
        yield next(inside, None) or _refused(file, message)
        yield from inside


def _refused(name: str, message: str, kind: type[ModelError] = ModelError) -> Source:
    return Source(name, error=kind([Problem(Position(name), message)]))


def _walk(top: str) -> Iterator[Source]:
    """Depth first, by name. Links are followed, but not back to a directory that is open."""
    waiting: list[tuple[str, tuple[str, ...]]] = [(top, ())]
    while waiting:
        path, above = waiting.pop()
        if not os.path.isdir(path):
            if path.lower().endswith(_ENDINGS) and not path.lower().endswith(".schema.json"):
                yield Source(path)
        elif (real := os.path.realpath(path)) not in above:
            try:
                names = sorted(os.listdir(path), reverse=True)
            except OSError as error:
                reason = f"cannot read the directory: {error.strerror}; check its permissions"
                yield _refused(path, reason)
                continue
            above = (*above, real)
            waiting += [(os.path.join(path, n), above) for n in names if not n.startswith(".")]


def _documents() -> Iterator[Source | Pause]:
    from msrel.cli.splitting import Splitter
    from msrel.loader.limits import MAX_FILE_BYTES

    splitter, chunk = Splitter(), _read()
    if b"\0" in chunk or chunk in (b"\xff", b"\xfe", b"\xff\xfe", b"\xfe\xff"):
        from msrel.loader.encoding import decode

        chunk = _whole_input(chunk)  # UTF-16, as from PowerShell, has no lines until decoded
        try:
            if len(chunk) <= MAX_FILE_BYTES:
                chunk = decode(chunk, STANDARD_INPUT).encode()
        except ModelError as error:
            yield Source(STANDARD_INPUT, error=error)
            return
    while True:
        for data, lines_before in splitter.feed(chunk):
            yield Source(STANDARD_INPUT, data, lines_before=lines_before)
        if not chunk:
            return
        if splitter.held > MAX_FILE_BYTES:  # it may never end
            message = (
                f"a model may have at most {MAX_FILE_BYTES // 1_000_000} MB, so the rest of the"
                " input was not read; use 'count', or move the elements to a CSV table"
            )
            yield _refused(STANDARD_INPUT, message, LimitError)
            return
        while not _is_ready():
            yield Pause()
        chunk = _read()


def _whole_input(start: bytes = b"") -> bytes:
    """All of it, or enough for the loader to refuse it."""
    from msrel.loader.limits import MAX_FILE_BYTES

    data = bytearray(start)
    while len(data) <= MAX_FILE_BYTES and (chunk := _read()):
        data += chunk
    return bytes(data)


def _read() -> bytes:
    """What has come so far; nothing at the end."""
    try:
        data: bytes = sys.stdin.buffer.read1(_CHUNK_BYTES)  # type: ignore[union-attr]
    except OSError as error:
        raise click.UsageError(f"Cannot read standard input: {error.strerror}.") from error
    return data


def _is_ready() -> bool:
    from select import select

    with suppress(OSError, ValueError):  # Windows cannot tell
        return bool(select([sys.stdin], [], [], _PAUSE_SECONDS)[0])
    return True
