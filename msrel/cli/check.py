"""`msrel check`."""

from fractions import Fraction
from functools import partial

import click

from msrel.cli import batch, options
from msrel.cli.evaluate import evaluate_model
from msrel.executor import Jobs
from msrel.formatters.check import check_view
from msrel.formatters.evaluation import Evaluation
from msrel.model.errors import ModelError, Problem
from msrel.model.stages import all_requirements
from msrel.model.system import Model

_NOTHING_REQUIRED = (
    "there is nothing to check, since the model has no 'require';"
    " add one such as 'require: {availability: {at_least: 0.99}}'"
)


@click.command("check", short_help="Test models against their requirements.")
@options.files
@options.overrides
@options.output_format("junit", "github")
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
    """Show each requirement of each model with its margin, and exit with 1 if any is not met.
    A model without requirements is an error. A FILE may be a directory, or - for standard input.

    \b
    Examples:
      msrel check plant.yaml
      msrel check plant.yaml --set require.availability.at_least=0.999
      msrel check models/ --format junit > reliability.xml
    """
    work = partial(check_model, resolution=resolution, prune=prune)
    view = check_view(distribution)
    return batch.run(
        files, overrides, work, view, format_name, lambda d: bool(d.result.passed), jobs
    )


def check_model(model: Model, *, resolution: Fraction | None, prune: float | None) -> Evaluation:
    if not (requirements := all_requirements(model)):
        raise ModelError([Problem(model.locate(("require",)), _NOTHING_REQUIRED)])
    done = evaluate_model(model, resolution=resolution, prune=prune)
    return done._replace(places=tuple(model.locate(each.path) for each in requirements))
