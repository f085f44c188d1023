"""`msrel validate`."""

import click

from msrel.cli import batch, options
from msrel.formatters.validation import VALIDATION_VIEW, Validation


@click.command("validate", short_help="Find every mistake in models, without evaluating.")
@options.files
@options.overrides
@options.output_format()
def command(files: tuple[str, ...], overrides: tuple[str, ...], format_name: str) -> int:
    """Report every mistake in each model and the tables it reads, without evaluating it.
    A FILE of - is standard input.

    \b
    Examples:
      msrel validate plant.yaml
      msrel validate models/*.yaml --format json
    """
    return batch.run(files, overrides, Validation.of, VALIDATION_VIEW, format_name)
