"""Tab completion, through the scripts and in the shells that are installed."""

import os
import shutil
import subprocess
import sys

import pytest

# Each prints what is offered for `msrel check --format j`.
ASKING = {
    "bash": 'eval "$(msrel completion bash)"; COMP_WORDS=(msrel check --format j); COMP_CWORD=3;'
    ' _msrel_completion msrel; echo "${COMPREPLY[@]}"',
    "zsh": 'compdef() { :; }; compadd() { echo $completions; }; eval "$(msrel completion zsh)";'
    " words=(msrel check --format j); CURRENT=4; _msrel_completion",
    "fish": "msrel completion fish | source; complete -C 'msrel check --format j'",
}


@pytest.mark.parametrize("shell", ASKING)
def test_in_the_shell(shell, tmp_path):
    if not shutil.which(shell):
        pytest.skip(f"no {shell}")
    program = tmp_path / "msrel"
    program.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m msrel "$@"\n')
    program.chmod(0o755)
    environment = os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}", "HOME": str(tmp_path)}
    done = subprocess.run(
        [shell, "-c", ASKING[shell]], env=environment, capture_output=True, text=True, timeout=60
    )
    assert (done.stdout.split(), done.stderr) == (["json", "junit"], "")


@pytest.mark.parametrize(
    ("words", "offered"),
    [
        ("msrel ev", "plain,evaluate"),
        ("msrel sweep --sch", "plain,--scheduler"),
        ("msrel evaluate --jobs 2 pl", "file,pl"),
        ("msrel evalute x", ""),
    ],
)
def test_what_is_offered(cli, monkeypatch, words, offered):
    monkeypatch.setenv("_MSREL_COMPLETE", "bash_complete")
    monkeypatch.setenv("COMP_WORDS", words)
    monkeypatch.setenv("COMP_CWORD", str(words.count(" ")))
    assert cli() == (0, offered + "\n", "")
