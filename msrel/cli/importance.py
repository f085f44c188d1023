"""`msrel importance`."""

import math
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from msrel.cli import batch, options
from msrel.formatters.importance import MEANINGS, RISK_MEASURES, SHOWN, importance_view
from msrel.model import Model, ModelError
from msrel.model.errors import Problem
from msrel.model.numbers import Level

if TYPE_CHECKING:
    from msrel.analysis.importance_result import Importance


def _level(_context: click.Context, _option: click.Parameter, text: str | None) -> Level | None:
    from msrel.loader.numbers import is_number, parse_number

    if text is None:
        return None
    if not is_number(text) or (level := parse_number(text)) == -math.inf:
        raise click.BadParameter(f"{text!r} is not a level of performance, such as 2.5.")
    return level


@click.command("importance", short_help="Rank the elements, groups and protections.")
@options.files
@options.overrides
@options.output_format()
@click.option(
    "--measure",
    type=click.Choice(("availability", "mean_performance", "deficiency"), case_sensitive=False),
    default="availability",
    metavar="MEASURE",
    help="availability (the default), mean_performance or deficiency.",
)
@click.option(
    "--threshold",
    metavar="LEVEL",
    callback=_level,
    help="An element is down at LEVEL or worse. Default: at its worst level.",
)
@click.option(
    "--restriction",
    type=click.Choice(("state", "level"), case_sensitive=False),
    default="state",
    help="Hold an element to its states on one side of the threshold (the default), "
    "or cut its level off there.",
)
@click.option(
    "--rank-by",
    type=click.Choice(tuple(MEANINGS), case_sensitive=False),
    default="birnbaum",
    metavar="KEY",
    help=f"What orders a table or CSV: {', '.join(MEANINGS)}. Default: birnbaum.",
)
@click.option(
    "--stage",
    metavar="NAME",
    help="Rank this stage of a plan. Default: the one where the measure is worst.",
)
@click.option("--all", "whole", is_flag=True, help=f"List every name, not only the first {SHOWN}.")
def command(
    files: tuple[str, ...],
    overrides: tuple[str, ...],
    format_name: str,
    rank_by: str,
    whole: bool,
    **settings: Any,
) -> int:
    """Rank the elements, common cause groups and protections by how much the system depends on
    each. A FILE of - is standard input.

    \b
    Examples:
      msrel importance plant.yaml
      msrel importance plant.yaml --rank-by criticality
      msrel importance plant.yaml --measure deficiency --threshold 40
    """
    if settings["restriction"] == "level" and settings["threshold"] is None:
        raise click.UsageError("--restriction level needs --threshold, the level to cut off at.")
    if rank_by in RISK_MEASURES and settings["measure"] != "availability":
        raise click.UsageError(f"--rank-by {rank_by} goes only with --measure availability.")
    settings["structural"] = rank_by == "structural" or format_name in ("json", "csv")
    view = importance_view(rank_by, whole=whole)
    return batch.run(files, overrides, partial(_importance, rank_by, settings), view, format_name)


def _importance(rank_by: str, settings: dict[str, Any], model: Model) -> "Importance":
    from msrel.analysis.importance import importance

    done = importance(model, **settings)
    if rank_by not in done.importance.measures:
        message = (
            "structural importance needs two-state elements and no groups; use another --rank-by"
        )
        raise ModelError([Problem(model.locate(()), message)])
    return done
