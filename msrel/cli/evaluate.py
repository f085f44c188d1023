"""`msrel evaluate`."""

from fractions import Fraction
from functools import partial

import click

from msrel.cli import batch, options
from msrel.executor import Jobs
from msrel.formatters.evaluation import Evaluation, evaluation_view
from msrel.model.system import Model


@click.command("evaluate", short_help="Give availability, mean performance and deficiency.")
@options.files
@options.overrides
@options.output_format()
@options.distribution
@options.approximation
@options.jobs
def command(
    files: tuple[str, ...],
    overrides: tuple[str, ...],
    format_name: str,
    distribution: bool,
    resolution: Fraction | None,
    prune: float | None,
    jobs: Jobs,
) -> int:
    """Give the availability, mean performance and deficiency of each model, the figures by
    demand level, and the performance distribution. A FILE may be a directory, or - for standard
    input.

    \b
    Examples:
      msrel evaluate plant.yaml
      msrel evaluate plant.yaml --demand 120 --set elements.pump.count=4
      msrel evaluate designs/ --jobs 4 --format csv > designs.csv
    """
    work = partial(evaluate_model, resolution=resolution, prune=prune)
    view = evaluation_view(distribution, bounded=bool(resolution or prune))
    return batch.run(files, overrides, work, view, format_name, jobs=jobs)


def evaluate_model(model: Model, *, resolution: Fraction | None, prune: float | None) -> Evaluation:
    from msrel.engine import evaluate

    return Evaluation.of(model, evaluate(model, resolution=resolution, prune=prune))
