"""The one way that a command writes a file: whole, or not at all."""

import errno
import os
import stat
from contextlib import suppress

import click

from msrel.cli import streams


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
