"""`--plot OUT`, for every command that draws a chart."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

import click

from msrel.cli.options import Decorator
from msrel.cli.saving import savable, save

if TYPE_CHECKING:
    from msrel.formatters.plots import Chart


def option(what: str) -> Decorator:
    """Add --plot. A file that could not be made is refused before any work is done."""
    text = f"Draw {what} in OUT, an .svg or .png file."
    return click.option("--plot", metavar="OUT", callback=_drawable, help=text)


def save_chart(path: str, chart: "Chart") -> None:
    if path.lower().endswith(".png"):
        from msrel.formatters.plots.png import png

        save(path, png(chart))
    else:
        from msrel.formatters.plots.svg import svg

        save(path, svg(chart))


def _drawable(context: click.Context, option: click.Parameter, path: str | None) -> str | None:
    if path is None:
        return None
    if not path.lower().endswith((".svg", ".png")):
        raise click.BadParameter(f"{path!r} must end in .svg or .png.")
    if path.lower().endswith(".png") and find_spec("matplotlib") is None:
        raise click.ClickException(
            "a .png needs matplotlib; write an .svg, or run: python -m pip install matplotlib"
        )
    return savable(context, option, path)
