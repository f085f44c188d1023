"""`msrel structure`."""

from functools import partial
from typing import TYPE_CHECKING

import click

from msrel.cli import batch, options
from msrel.formatters.structure import STRUCTURE_VIEW
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.analysis.structure import Structure

SETS_TO_READ = 50
SETS_AS_DATA = 10_000


@click.command("structure", short_help="Give the minimal path and cut sets.")
@options.files
@options.overrides
@options.output_format()
@options.stage
@click.option(
    "--max-sets",
    metavar="N",
    type=click.IntRange(min=0),
    help=f"List the N smallest paths and cuts. Default: {SETS_TO_READ} in a table or Markdown, "
    f"{SETS_AS_DATA} in JSON or CSV. All are counted.",
)
def command(
    files: tuple[str, ...],
    overrides: tuple[str, ...],
    format_name: str,
    stage: str | None,
    max_sets: int | None,
) -> int:
    """Give the minimal path and cut sets of a model of two-state elements at its demand, its
    irrelevant elements, and the equivalent unweighted rule. A FILE of - is standard input.

    \b
    Examples:
      msrel structure plant.yaml
      msrel structure plant.yaml --demand 120 --max-sets 500
      msrel structure plant.yaml --format csv > sets.csv
    """
    if max_sets is None:
        max_sets = SETS_AS_DATA if format_name in ("json", "csv") else SETS_TO_READ
    work = batch.at_stage(stage, partial(_structure, max_sets))
    return batch.run(files, overrides, work, STRUCTURE_VIEW, format_name)


def _structure(most_sets: int, model: Model) -> "Structure":
    from msrel.analysis.structure import structure

    return structure(model, most_sets)
