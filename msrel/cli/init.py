"""`msrel init`."""

import os
import shlex
from importlib.resources import files

import click

from msrel.cli import streams
from msrel.cli.saving import save
from msrel.formatters import safe


@click.command("init", short_help="Write a commented model to start from.")
@click.argument("file", default="-", type=click.Path(readable=False))
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
def command(file: str, force: bool) -> None:
    """Write a commented starter model to FILE, or without one to standard output.

    \b
    Examples:
      msrel init plant.yaml
      msrel init | msrel evaluate -
    """
    if file != "-" and os.path.isfile(file) and not force:
        raise click.ClickException(f"{file} already exists; give another name, or --force.")
    save(file, files("msrel.cli").joinpath("starter.yaml").read_text(encoding="utf-8"))
    if file != "-":
        streams.tell(safe.plain(f"Wrote {file}. Next: msrel evaluate {shlex.quote(file)}") + "\n")
