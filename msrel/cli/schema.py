"""`msrel schema`."""

import click

from msrel.cli import streams


@click.command("schema", short_help="Print the JSON Schema of the model file.")
def command() -> None:
    """Print the JSON Schema of the model file, with which an editor can complete and check keys.

    \b
    Example:
      msrel schema > model.schema.json
    """
    import json

    from msrel.loader.schema import json_schema

    streams.write(json.dumps(json_schema(), indent=2) + "\n")
