"""What only a real process shows: pipes, terminals, locales, signals and imports."""

import os
import pty
import signal
import subprocess
import sys

import pytest

MSREL = (sys.executable, "-m", "msrel")


def run(*arguments, stdout=subprocess.PIPE, **environment):
    inherited = {key: value for key, value in os.environ.items() if key != "NO_COLOR"}
    return subprocess.run(
        arguments, stdout=stdout, stderr=subprocess.PIPE, env=inherited | environment, timeout=60
    )


def test_a_reader_that_has_gone_ends_it_quietly(pumps):
    reader, writer = os.pipe()
    os.close(reader)
    done = run(*MSREL, "evaluate", pumps(), stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("redirection", [">&-", ">/dev/full"])
def test_output_that_cannot_be_written_is_an_error(redirection):
    if "full" in redirection and not os.path.exists("/dev/full"):
        pytest.skip("no /dev/full")
    done = run("sh", "-c", f'"$@" {redirection}', "sh", *MSREL, "init")
    [message] = done.stderr.splitlines()
    assert done.returncode == 2
    assert message.startswith(b"msrel: cannot write the output")


@pytest.mark.parametrize(("format_name", "shown"), [("table", rb"\u6cf5"), ("csv", "泵".encode())])
def test_an_ascii_locale_escapes_only_the_table(pumps, format_name, shown):
    arguments = ("evaluate", pumps("name: 泵"), "--format", format_name)
    done = run(*MSREL, *arguments, LC_ALL="C", PYTHONIOENCODING="ascii")
    assert (done.returncode, done.stderr) == (0, b"")
    assert shown in done.stdout


def test_interrupt_leaves_no_traceback(tmp_path):
    path = tmp_path / "model.yaml"
    os.mkfifo(path)
    with subprocess.Popen([*MSREL, "validate", path], stderr=subprocess.PIPE) as process:
        with open(path, "w"):  # returns once msrel is reading
            process.send_signal(signal.SIGINT)
        _, message = process.communicate(timeout=60)
    assert (process.returncode, message) == (130, b"")


@pytest.mark.parametrize(("no_colour", "coloured"), [("", True), ("1", False)])
def test_colour_on_a_terminal(pumps, no_colour, coloured):
    screen, terminal = pty.openpty()
    run(*MSREL, "evaluate", pumps(), stdout=terminal, TERM="xterm", NO_COLOR=no_colour)
    shown = os.read(screen, 4096)
    os.close(terminal)
    os.close(screen)
    assert b"model.yaml" in shown
    assert (b"\x1b[" in shown) == coloured


def test_a_pipe_gets_no_colour_and_nothing_heavy_is_imported(pumps):
    done = run(*MSREL, "evaluate", pumps(), TERM="xterm", PYTHONPROFILEIMPORTTIME="1")
    imported = {line.split()[-1].split(".")[0] for line in done.stderr.decode().splitlines()}
    assert b"Availability" in done.stdout
    assert b"\x1b" not in done.stdout
    assert imported & {"numpy", "rich", "scipy", "matplotlib"} == {"numpy"}
