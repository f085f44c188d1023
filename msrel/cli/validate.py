"""`msrel validate`."""

import click

from msrel.cli import batch, options
from msrel.executor import Jobs
from msrel.formatters.validation import VALIDATION_VIEW, Validation


@click.command("validate", short_help="Find every mistake in models, without evaluating.")
@options.files
@options.overrides
@options.output_format()
@options.jobs
def command(
    files: tuple[str, ...], overrides: tuple[str, ...], format_name: str, jobs: Jobs
) -> int:
    """Report every mistake in each model and the tables it reads, without evaluating it.
    A FILE may be a directory, or - for standard input.

    \b
    Examples:
      msrel validate plant.yaml
      msrel validate models/ --format json
    """
    return batch.run(files, overrides, Validation.of, VALIDATION_VIEW, format_name, jobs=jobs)
