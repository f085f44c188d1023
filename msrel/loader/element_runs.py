"""Many definitions of elements, read by column in runs that have the same keys."""

from contextlib import suppress
from typing import Any, NamedTuple

from msrel.loader import limits
from msrel.loader.columns import FEWEST, Column, Doubt, Trial, places_by, put
from msrel.loader.elements import ELEMENT, elements_from
from msrel.loader.reader import Reader
from msrel.model.system import Element


class Runs(NamedTuple):
    """For each definition, in order."""

    elements: list[Element | None]  # None for one that is left to be read by itself
    counts: list[int | None]
    values: int  # how many keys and values those that were read hold


def read_runs(names: Column, definitions: Column, reader: Reader) -> Runs:
    """Leaves no trace in the reader."""
    size = len(names)
    elements: list[Element | None] = [None] * size
    counts: list[int | None] = [None] * size
    values = 0
    if size < FEWEST or reader.type is None:
        return Runs(elements, counts, values)
    if _look_alike(definitions):
        with suppress(Doubt):
            return _read_run(names, definitions, reader)
    for places in places_by(map(_shape, definitions)):
        if len(places) >= FEWEST and values <= limits.MAX_VALUES:
            with suppress(Doubt):
                run = _read_run(
                    [names[p] for p in places], [definitions[p] for p in places], reader
                )
                put(elements, places, run.elements)
                put(counts, places, run.counts)
                values += run.values
    return Runs(elements, counts, values)


def _look_alike(definitions: Column) -> bool:
    """A guess from a few of them, since sorting out the shapes costs more than checking one."""
    return len(set(map(_shape, definitions[:: len(definitions) // FEWEST]))) == 1


def _shape(definition: Any) -> tuple[object, ...] | None:
    is_short = type(definition) is dict and len(definition) <= len(ELEMENT.keys)
    return tuple(definition) if is_short else None


def _read_run(names: Column, definitions: Column, reader: Reader) -> Runs:
    trial = Trial(reader)
    columns = ELEMENT.read_columns(definitions, trial)
    elements: list[Element | None] = list(elements_from(names, columns, trial))
    return Runs(elements, list(columns.or_default("count")), trial.values)
