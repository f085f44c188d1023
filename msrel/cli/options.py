"""The arguments and options that commands share."""

import functools
from collections.abc import Callable
from contextlib import closing
from fractions import Fraction
from typing import Any, TypeAlias

import click

from msrel.executor.pool import ClusterError

MOST_JOBS = 256

Function: TypeAlias = Callable[..., Any]
Decorator: TypeAlias = Callable[[Function], Function]

files: Decorator = click.argument(
    "files", metavar="FILE...", nargs=-1, required=True, type=click.Path(readable=False)
)


def overrides(command: Function) -> Function:
    """Add --set, --demand and --time. The command gets them as `overrides`, for the loader."""

    @click.option(
        "--set",
        "settings",
        metavar="PATH=VALUE",
        multiple=True,
        help="Add or replace one value of the model; VALUE is YAML. May be repeated.",
    )
    @click.option("--demand", metavar="X", callback=_not_blank, help="Short for --set demand=X.")
    @click.option(
        "--time", metavar="T", callback=_not_blank, help="Short for --set time=T, the mission time."
    )
    @functools.wraps(command)
    def gather(settings: tuple[str, ...], demand: str | None, time: str | None, **rest: Any) -> Any:
        shorthands = {"demand": demand, "time": time}
        extra = [f"{key}={value}" for key, value in shorthands.items() if value is not None]
        return command(overrides=(*settings, *extra), **rest)

    return gather


def _not_blank(_context: click.Context, _option: click.Parameter, text: str | None) -> str | None:
    """An unset shell variable must not quietly stand for "no demand" or "steady state"."""
    if text is not None and not text.strip():
        raise click.BadParameter("it is empty; give a number.")
    return text


def jobs(command: Function) -> Function:
    """Add --jobs and --scheduler. The command gets either as `jobs`, for an executor."""

    @click.option(
        "--jobs",
        metavar="N",
        type=click.IntRange(1, MOST_JOBS),
        help="Work in N processes. Default: 1.",
    )
    @click.option(
        "--scheduler",
        metavar="ADDRESS",
        help="Work on the Dask cluster whose scheduler is at tcp://HOST:PORT.",
    )
    @functools.wraps(command)
    def connect(jobs: int | None, scheduler: str | None, **rest: Any) -> Any:
        if scheduler is None:
            return command(jobs=jobs or 1, **rest)
        if jobs:
            raise click.UsageError("Give --jobs or --scheduler, not both.")
        if not scheduler.strip():
            raise click.BadParameter("it is empty; give an address.", param_hint="'--scheduler'")
        from msrel.executor.cluster import Cluster

        try:
            with closing(Cluster(scheduler)) as cluster:
                return command(jobs=cluster, **rest)
        except ClusterError as error:
            raise click.ClickException(str(error)) from None

    return connect


def output_format(*extra: str) -> Decorator:
    """Add --format, with the formats of every command and the `extra` ones of this."""
    names = ("table", "json", "csv", "markdown", *extra)
    return click.option(
        "--format",
        "format_name",
        type=click.Choice(names, case_sensitive=False),
        default="table",
        metavar="FORMAT",
        help=f"table (the default), {', '.join(names[1:-1])} or {names[-1]}.",
    )


stage: Decorator = click.option("--stage", metavar="NAME", help="Take this stage of a plan.")

distribution: Decorator = click.option(
    "--distribution", is_flag=True, help="Give every level of the performance distribution."
)


def approximation(command: Function) -> Function:
    """Add --resolution and --prune, named as the engine takes them."""
    resolution = click.option(
        "--resolution",
        metavar="STEP",
        callback=_step,
        help="Round levels to multiples of STEP, for a model with too many. Gives bounds.",
    )
    prune = click.option(
        "--prune",
        metavar="P",
        callback=_threshold,
        help="Drop states less likely than P, for a model too large. Gives bounds.",
    )
    return resolution(prune(command))


def _step(_context: click.Context, _option: click.Parameter, text: str | None) -> Fraction | None:
    if text is None:
        return None
    _number_below(text, float("inf"), "a number above 0, such as 0.5")
    return Fraction(text)


def _threshold(_context: click.Context, _option: click.Parameter, text: str | None) -> float | None:
    if text is None:
        return None
    return _number_below(text, 1, "a probability above 0 and below 1, such as 1e-12")


def _number_below(text: str, limit: float, wanted: str) -> float:
    try:
        if 0 < (number := float(text)) < limit:
            return number
    except ValueError:
        pass
    raise click.BadParameter(f"{text!r} is not {wanted}.")
