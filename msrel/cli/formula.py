"""`msrel formula`."""

from functools import partial
from typing import TYPE_CHECKING

import click

from msrel.cli import batch, options
from msrel.formatters.formula import FORMULA_VIEW
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.analysis.formula import Formula


@click.command("formula", short_help="Give the reliability as a sum of disjoint products.")
@options.files
@options.overrides
@options.output_format()
@options.stage
@click.option(
    "--max-terms",
    metavar="N",
    type=click.IntRange(min=1),
    default=10_000,
    help="Refuse a formula of more than N terms. Default: 10000.",
)
def command(
    files: tuple[str, ...],
    overrides: tuple[str, ...],
    format_name: str,
    stage: str | None,
    max_terms: int,
) -> int:
    """Give the reliability of a model of two-state elements at its demand, as a sum of disjoint
    products. A FILE of - is standard input.

    \b
    Examples:
      msrel formula plant.yaml
      msrel formula plant.yaml --demand 120 --format json
    """
    work = batch.at_stage(stage, partial(_formula, max_terms))
    return batch.run(files, overrides, work, FORMULA_VIEW, format_name)


def _formula(most_terms: int, model: Model) -> "Formula":
    from msrel.analysis.formula import formula

    return formula(model, most_terms)
