"""The `msrel` command itself: finds a subcommand, runs it and turns its end into an exit code."""

import os
from collections.abc import Sequence
from importlib import import_module

import click

from msrel import __version__
from msrel.cli import streams
from msrel.cli.exit_codes import ExitCode

# Each is the `command` of the module of that name, imported when used. Help keeps this order.
COMMANDS = (
    "evaluate",
    "check",
    "validate",
    "compare",
    "importance",
    "sweep",
    "structure",
    "formula",
    "bounds",
    "optimize",
    "report",
    "init",
    "schema",
    "completion",
)
COMPLETION_REQUEST = "_MSREL_COMPLETE"  # set by a shell's completion script


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"msrel.cli.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not ctx.resilient_parsing:
            ctx.fail(f"No such command {args[0]!r}.{_suggestion(args[0])}")
        return super().resolve_command(ctx, args)


def _suggestion(word: str) -> str:
    from difflib import get_close_matches

    if word.lower().endswith((".yaml", ".yml", ".json")):
        return f" Did you mean {'msrel evaluate ' + word!r}?"
    close = get_close_matches(word.lower(), COMMANDS, n=1)
    return f" Did you mean {close[0]!r}?" if close else ""


@click.group("msrel", cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="msrel %(version)s")
def app() -> None:
    """Exact reliability of multi-state systems, from a YAML model.

    \b
    Examples:
      msrel init plant.yaml
      msrel evaluate plant.yaml
      msrel check plant.yaml --set elements.pump.count=4

    \b
    Exit codes:
      0  done                        2  bad input or usage
      1  a requirement is not met    3  a limit of size or work was reached
    """


def run(arguments: Sequence[str]) -> int:
    """The exit code of one command line."""
    try:
        streams.prepare()
        code = _dispatch(arguments)
        streams.write("")
    except BrokenPipeError:
        streams.abandon_output()
        return ExitCode.PIPE_CLOSED
    except OSError as error:
        streams.abandon_output()
        streams.tell(f"msrel: cannot write the output: {error.strerror or error}\n")
        return ExitCode.BAD_INPUT
    return code


def _dispatch(arguments: Sequence[str]) -> int:
    # click's own `main` exits with 1 on Ctrl-C and on a closed pipe, and 1 means "not met".
    try:
        if os.getenv(COMPLETION_REQUEST):
            from msrel.cli.completion import answer

            return answer(app)
        with app.make_context("msrel", list(arguments)) as context:
            return int(app.invoke(context) or ExitCode.DONE)
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.ClickException as error:
        streams.tell_misuse(error)
        return ExitCode.BAD_INPUT
