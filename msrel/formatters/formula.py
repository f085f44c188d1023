"""How the result of `formula` is shown."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from msrel.formatters import numbers
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Column, Figure, Figures, Page, Part, Table, Text, model_page

if TYPE_CHECKING:
    from msrel.analysis.formula import Formula

_MEANINGS = {"element": "works", "cause": "does not occur", "protection": "holds"}


def _page(done: "Formula") -> Page:
    return model_page(done.name, done.file, list(_parts(done)))


def _parts(done: "Formula") -> Iterator[Part]:
    reliability = numbers.probability(done.availability, done.unavailability)
    yield Figures([Figure("Reliability", reliability), Figure("Terms", f"{len(done.products):,}")])
    if not done.events:
        always = "always" if done.products else "never"
        yield Text(f"R = {done.text}: the system {always} meets its demand.", "caution")
        return
    yield Table(
        "Sum of disjoint products",
        [Column("", numeric=False), Column("Term", numeric=False), Column("Value")],
        [
            ("  +" if index else "R =", product.spelt(" "), numbers.number(product.probability))
            for index, product in enumerate(done.products)
        ],
    )
    yield Table(
        "Factors",
        [
            Column("x", numeric=False),
            Column("Means", numeric=False),
            Column("P(x)"),
            Column("P(~x)"),
        ],
        [
            (name, _MEANINGS[kind], numbers.probability(up, down), numbers.probability(down, up))
            for name, kind, up, down in done.events
        ],
    )


def _record(done: "Formula") -> Record:
    return {
        "file": done.file,
        "name": done.name,
        "text": done.text,
        "terms": [product.factors for product in done.products],
        "availability": done.availability,
        "unavailability": done.unavailability,
        "events": [event._asdict() for event in done.events],
    }


def _rows(done: "Formula") -> list[Record]:
    terms = [(product.spelt("*"), product.probability) for product in done.products]
    return [
        {"file": done.file, "name": done.name, "term": text, "probability": probability}
        for text, probability in terms or [("0", 0.0)]
    ]


FORMULA_VIEW: "View[Formula]" = View(_page, _record, _rows)
