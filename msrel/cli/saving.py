"""The one way that a command writes a file: whole, or not at all."""

import errno
import os
import stat
from contextlib import suppress

import click

from msrel.cli import streams


def savable(_context: click.Context, _option: click.Parameter, path: str | None) -> str | None:
    """The check of an option, so that long work does not end in a file that cannot be made."""
    if path is not None and (not path or os.path.isdir(path)):
        raise click.BadParameter("name a file, not a folder." if path else "name a file.")
    if path is not None and not os.path.isdir(folder := os.path.dirname(path) or "."):
        raise click.BadParameter(f"there is no folder {folder!r}.")
    return path


def would_replace(model: str, output: str | None) -> bool:
    paths = (model, output or "-")
    return "-" not in paths and all(map(os.path.isfile, paths)) and os.path.samefile(*paths)


def save(path: str, content: str | bytes) -> None:
    """Write a file, text as UTF-8; text for `-` is printed. A failure leaves the old file."""
    if path == "-" and isinstance(content, str):
        streams.use_utf8()
        streams.write(content)
        return
    data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
    try:
        if not os.path.basename(path) or (os.path.exists(path) and not os.path.isfile(path)):
            # A pipe or a device must not be replaced by a file; a directory fails here.
            with open(path, "wb") as stream:
                stream.write(data)
        else:
            _replace(os.path.realpath(path), data)
    except OSError as error:
        raise click.ClickException(f"cannot write {path!r}: {error.strerror or error}.") from error


def _replace(path: str, data: bytes) -> None:
    exists = os.path.exists(path)
    if exists and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = os.path.join(os.path.dirname(path), f".msrel-{os.urandom(8).hex()}.tmp")
    try:
        with open(draft, "xb") as stream:
            if exists:
                os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(draft, path)
    finally:
        with suppress(OSError):
            os.unlink(draft)
