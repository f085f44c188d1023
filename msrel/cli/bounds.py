"""`msrel bounds`."""

import click

from msrel.cli import batch, options
from msrel.formatters.bounds import BOUNDS_VIEW


@click.command("bounds", short_help="Bound a k_within_m line, however wide its window.")
@options.files
@options.overrides
@options.output_format()
@options.stage
def command(
    files: tuple[str, ...], overrides: tuple[str, ...], format_name: str, stage: str | None
) -> int:
    """Give two lower bounds and an upper bound on the availability of a k_within_m line in
    mode F, and the exact value where that is quick. Its elements must be independent and have
    two states. A FILE of - is standard input.

    \b
    Examples:
      msrel bounds line.yaml
      msrel bounds line.yaml --set system.k_within_m.m=100 --format json
    """
    from msrel.analysis.window_bounds import window_bounds

    work = batch.at_stage(stage, window_bounds)
    return batch.run(files, overrides, work, BOUNDS_VIEW, format_name)
