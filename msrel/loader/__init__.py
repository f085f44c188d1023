"""A model file to a `Model`, or to every mistake in it."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from msrel.loader import limits
from msrel.loader.builder import build, build_mapping
from msrel.loader.document import Document
from msrel.loader.encoding import decode
from msrel.loader.hints import closest
from msrel.loader.overrides import apply_overrides
from msrel.loader.runtime import loading
from msrel.model.errors import LimitError, ModelError, Position, Problem
from msrel.model.system import Model

__all__ = ["Document", "apply_overrides", "build", "load", "parse", "parse_bytes", "read"]


def load(
    source: str | os.PathLike[str] | Mapping[str, Any], *, overrides: Sequence[str] = ()
) -> Model:
    """Read a model from the path of its file, or from a mapping shaped like the file.

    Each override is `PATH=VALUE`, as for `--set`. Raises ModelError, which lists every mistake.

    >>> load({"elements": {"pump": {}}, "system": {"parallel": ["pump"]}},
    ...      overrides=["elements.pump.count=3"])
    <Model unnamed: 3 elements>
    """
    if isinstance(overrides, str):
        raise TypeError("overrides must be a list of 'PATH=VALUE', not one string")
    if isinstance(source, Mapping) and not overrides:
        return build_mapping(source)
    return build(apply_overrides(parse(source), overrides))


def parse(source: str | os.PathLike[str] | Mapping[str, Any]) -> Document:
    """The first half of `load`, for building one model many times with changed values."""
    if isinstance(source, Mapping):
        with loading():
            return Document.from_mapping(source)
    name = os.fsdecode(source)
    return parse_bytes(read(name), name, Path(name).parent)


def read(name: str) -> bytes:
    """The bytes of a model file, or enough of them to refuse it. Raises ModelError."""
    if not name:
        message = "the name of the file is empty; give one, and check any variable that holds it"
        raise ModelError([Problem(Position("''"), message)])
    try:
        with open(name, "rb") as file:
            return file.read(limits.MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise ModelError([Problem(Position(name), _why_unread(Path(name), error))]) from None


def parse_bytes(data: bytes, name: str, folder: Path = Path(), lines_before: int = 0) -> Document:
    """`lines_before` is for a model that is one part of a stream."""
    if len(data) > limits.MAX_FILE_BYTES:
        message = (
            f"a model file may have at most {limits.MAX_FILE_BYTES // 1_000_000} MB; "
            "use 'count', or move the elements to a CSV table"
        )
        raise LimitError([Problem(Position(name), message)])
    with loading():
        return Document.from_text(decode(data, name, lines_before), name, folder, lines_before)


def _why_unread(path: Path, error: Exception) -> str:
    if isinstance(error, IsADirectoryError):
        return "this is a directory; name a model file in it"
    if isinstance(error, FileNotFoundError):
        try:
            match = closest(path.name, os.listdir(path.parent), cutoff=0.8)
        except OSError:
            match = None
        advice = f"did you mean {str(path.parent / match)!r}?" if match else "check the path"
        return f"there is no such file; {advice}"
    reason = getattr(error, "strerror", None) or "it is not a valid path"
    return f"cannot read the file: {reason}; check its path and permissions"
