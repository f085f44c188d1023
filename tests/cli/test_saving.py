import errno
import os

import click
import pytest

from msrel.cli.saving import save


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "model.yaml"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(click.ClickException, match="No space left"):
        save(str(path), "new")
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_link_and_permissions_survive(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o600)
    link.symlink_to(target)
    save(str(link), "né")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == ("né".encode(), 0o600)


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    path = tmp_path / "pipe"
    os.mkfifo(path)
    with open(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        save(str(path), "text")
        assert (reader.read(), path.is_fifo()) == (b"text", True)


@pytest.mark.parametrize("name", ["", "/", "/absent/", "/absent/model.yaml"])
def test_a_place_that_cannot_hold_a_file_is_refused(tmp_path, name):
    with pytest.raises(click.ClickException, match="cannot write"):
        save(f"{tmp_path}{name}", "text")
    assert list(tmp_path.iterdir()) == []
