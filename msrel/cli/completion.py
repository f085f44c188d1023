"""`msrel completion`."""

import os

import click
from click.shell_completion import ShellComplete, get_completion_class

from msrel.cli import streams
from msrel.cli.app import COMPLETION_REQUEST
from msrel.cli.exit_codes import ExitCode

SHELLS = ("bash", "zsh", "fish")


@click.command("completion", short_help="Print the script for Tab completion in a shell.")
@click.argument("shell", type=click.Choice(SHELLS, case_sensitive=False))
@click.pass_context
def command(context: click.Context, shell: str) -> None:
    """Print the script with which a shell completes commands, options and their values.

    \b
    Examples:
      eval "$(msrel completion bash)"
      eval "$(msrel completion zsh)"
      msrel completion fish | source
    """
    streams.write(_completer(context.find_root().command, shell).source() + "\n")


def answer(app: click.Command) -> int:
    """What the script calls at each Tab, with its request in the environment."""
    shell, _, request = os.environ[COMPLETION_REQUEST].partition("_")
    if shell not in SHELLS or not (request == "source" or "COMP_WORDS" in os.environ):
        raise click.UsageError(f"Unset {COMPLETION_REQUEST}; see 'msrel completion -h'.")
    completer = _completer(app, shell)
    streams.write((completer.source() if request == "source" else completer.complete()) + "\n")
    return ExitCode.DONE


def _completer(app: click.Command, shell: str) -> ShellComplete:
    kind = get_completion_class(shell)
    assert kind is not None
    return kind(app, {}, "msrel", COMPLETION_REQUEST)
