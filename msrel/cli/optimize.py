"""`msrel optimize`."""

import math
import os
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import click

from msrel.cli import batch, options, plotting, sources
from msrel.cli.exit_codes import ExitCode
from msrel.cli.progress import Progress
from msrel.cli.saving import savable, save, would_replace
from msrel.executor import Jobs
from msrel.formatters.formats import Failure
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.formatters.optimum import Found
    from msrel.optimizer import Control, Problem


def _seconds(
    _context: click.Context, _option: click.Parameter, limit: float | None
) -> float | None:
    if limit is not None and not 0 < limit < math.inf:
        raise click.BadParameter("give a number of seconds above 0, such as 60.")
    return limit


@click.command("optimize", short_help="Find the best design of a model with open decisions.")
@click.argument("file", type=click.Path(readable=False))
@options.overrides
@options.output_format()
@click.option(
    "--save",
    "out",
    metavar="OUT",
    callback=savable,
    help="Write the design as a plain model. An OUT of - prints it in place of the result.",
)
@click.option("--front", is_flag=True, help="Also give the whole trade-off against cost.")
@plotting.option("the trade-off")
@click.option(
    "--seed",
    metavar="N",
    type=int,
    default=0,
    help="Without a time limit, the same seed gives the same design. Default: 0.",
)
@click.option(
    "--time-limit",
    metavar="SECONDS",
    type=float,
    callback=_seconds,
    help="Search for this long, unless there is a proof sooner.",
)
@options.jobs
def command(
    file: str,
    overrides: tuple[str, ...],
    format_name: str,
    out: str | None,
    front: bool,
    plot: str | None,
    seed: int,
    time_limit: float | None,
    jobs: Jobs,
) -> int:
    """Find the design that best meets the model's `optimize` and `require`, and say whether it is
    proven to be the best. Exit with 1 if none meets the requirements. Ctrl-C prints the best so
    far. A FILE of - is standard input.

    \b
    Examples:
      msrel optimize plant.yaml --save best.yaml
      msrel optimize plant.yaml --set require.availability.at_least=0.999
      msrel optimize plant.yaml --front --plot front.svg
      msrel optimize plant.yaml --time-limit 600 --jobs 8
    """
    from msrel.formatters.optimum import OPTIMUM_VIEW
    from msrel.optimizer import Control

    if would_replace(file, out):
        raise click.BadParameter("that is the problem itself; name another.", param_hint="'--save'")
    [source] = sources.single([file])
    work = partial(_find, Control(seed, time_limit, jobs), front or bool(plot))
    done = batch.attempt(work, overrides, source)
    batch.report(done)
    found = done.outcome
    if out != "-":
        batch.show([found], OPTIMUM_VIEW, format_name)
    if isinstance(found, Failure):
        return done.code
    _write_files(found, out, plot)
    if found.interrupted:
        return ExitCode.INTERRUPTED
    return ExitCode.DONE if found.optimum.feasible else ExitCode.NOT_MET


def _find(control: "Control", wants_front: bool, model: Model) -> "Found":
    from msrel.formatters.optimum import Found
    from msrel.optimizer import Outcome, Problem, conclude, search
    from msrel.optimizer.front import front, traded

    problem = Problem(model)
    if wants_front:
        traded(problem)  # a problem without a front is refused before the search
    outcome, trade_off, interrupted = None, None, False
    with Progress() as progress:
        control.progress = partial(_show, progress, problem)
        try:
            outcome = search(problem, control)
            trade_off = front(problem, control) if wants_front else None
        except KeyboardInterrupt:
            if control.best is None:
                raise
            interrupted = True
    optimum = conclude(problem, outcome or Outcome(control.best))
    return Found(replace(optimum, front=trade_off), interrupted)


def _show(progress: Progress, problem: "Problem", control: "Control") -> None:
    from msrel.formatters.optimum import best_so_far

    progress.show(control.done or 0, best_so_far(problem.objective.measure, control.best_score))


def _write_files(found: "Found", out: str | None, plot: str | None) -> None:
    from msrel.cli.streams import tell
    from msrel.formatters.front import front_chart

    if out and found.optimum.feasible:
        save(out, found.optimum.to_yaml(os.path.dirname(out) or "."))
    elif out:
        tell("Nothing was saved, since no design was found that meets the requirements.\n")
    if plot and (front := found.optimum.front) and front.points:
        plotting.save_chart(plot, front_chart(front, found.optimum))
    elif plot:
        tell("Nothing was drawn, since there is no trade-off to show.\n")
