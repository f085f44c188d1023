"""`msrel compare`."""

import os
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING

import click

from msrel.cli import batch, options, sources
from msrel.formatters.formats import Failure
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.analysis.compare import Side
    from msrel.loader import Document


@click.command("compare", short_help="Show how the figures change from one model to another.")
@click.argument("old", type=click.Path(readable=False))
@click.argument("new", type=click.Path(readable=False))
@options.overrides
@click.option(
    "--set-new",
    metavar="PATH=VALUE",
    multiple=True,
    help="As --set, but for NEW alone. May be repeated.",
)
@options.output_format()
@options.approximation
def command(
    old: str,
    new: str,
    overrides: tuple[str, ...],
    set_new: tuple[str, ...],
    format_name: str,
    resolution: Fraction | None,
    prune: float | None,
) -> int:
    """Give the figures of two models side by side with their change, the requirements that begin
    or cease to pass, and what differs in the inputs. One of OLD and NEW may be -, standard input.

    \b
    Examples:
      msrel compare plant.yaml upgraded.yaml
      msrel compare plant.yaml plant.yaml --set-new elements.pump.count=4
      git show main:plant.yaml | msrel compare - plant.yaml --format markdown
    """
    from msrel.analysis.compare import compare
    from msrel.formatters.compare import COMPARISON_VIEW

    work = partial(_side, resolution, prune)
    # Standard input is most often another version of the other file, with the same tables.
    folder = os.path.dirname(new if old == "-" else old)
    pair = [source._replace(folder=folder) for source in sources.single([old, new])]
    attempts = [
        batch.attempt_with_document(work, own, source)
        for source, own in zip(pair, (overrides, (*overrides, *set_new)), strict=True)
    ]
    for done in attempts:
        batch.report(done)
    sides = [done.outcome for done in attempts if not isinstance(done.outcome, Failure)]
    failures = [done.outcome for done in attempts if isinstance(done.outcome, Failure)]
    batch.show(failures or [compare(*sides)], COMPARISON_VIEW, format_name)
    return max(done.code for done in attempts)


def _side(
    resolution: Fraction | None, prune: float | None, document: "Document", model: Model
) -> "Side":
    from msrel.analysis.compare import Side
    from msrel.engine import evaluate

    return Side(document, model, evaluate(model, resolution=resolution, prune=prune))
