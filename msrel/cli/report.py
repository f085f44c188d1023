"""`msrel report`."""

from fractions import Fraction
from functools import partial

import click

from msrel.cli import batch, options, sources
from msrel.cli.saving import savable, save, would_replace
from msrel.formatters.formats import Failure
from msrel.model.system import Model


@click.command("report", short_help="Write one HTML page with the diagram, figures and plots.")
@click.argument("file", type=click.Path(readable=False))
@click.option(
    "-o",
    "--output",
    metavar="OUT.html",
    required=True,
    callback=savable,
    help="The file to write; - is standard output.",
)
@options.overrides
@options.approximation
def command(
    file: str,
    output: str,
    overrides: tuple[str, ...],
    resolution: Fraction | None,
    prune: float | None,
) -> int:
    """Write a page for a design review: the verdict on each requirement, the figures, the block
    diagram, plots, importance, the inputs and the method. It needs no network and prints on A4
    or Letter. A FILE of - is standard input.

    \b
    Examples:
      msrel report plant.yaml -o plant.html
      msrel report plant.yaml --set elements.pump.count=4 -o four-pumps.html
    """
    if would_replace(file, output):
        raise click.UsageError("The report would replace the model: give -o another name.")
    work = partial(_page, overrides=overrides, resolution=resolution, prune=prune)
    done = batch.attempt(work, overrides, *sources.single([file]))
    batch.report(done)
    if not isinstance(done.outcome, Failure):
        save(output, done.outcome)
    return done.code


def _page(
    model: Model, *, overrides: tuple[str, ...], resolution: Fraction | None, prune: float | None
) -> str:
    from msrel.analysis.report import gather
    from msrel.formatters.report.page import page

    return page(gather(model, resolution=resolution, prune=prune), overrides)
