"""An element whose law depends on the performance of something else."""

import math

from msrel.loader.demand import COMPARISONS
from msrel.loader.kinds import list_of
from msrel.loader.laws import continuous, markov, states, two_state
from msrel.loader.laws.family import LawFamily, Laws
from msrel.loader.naming import SUBJECT
from msrel.loader.numbers import NUMBER
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.model.errors import KeyPath
from msrel.model.laws import Case, Dependent

_LAWS = Laws(two_state.FAMILY, states.FAMILY, markov.FAMILY, continuous.FAMILY)
_CASE = Record(
    "a case",
    [
        *(
            Key(name, NUMBER, f"The case fits when the given performance is {words} this.")
            for name, words in COMPARISONS.items()
        ),
        *_LAWS.keys,
    ],
    exclusive=[list(COMPARISONS), *_LAWS.exclusive],
)


def _case(fields: Fields, path: KeyPath, reader: Reader) -> Case:
    test = next(((name, fields[name]) for name in COMPARISONS if name in fields), None)
    if len(fields) == (1 if test else 0):
        raise reader.report(path, "this case has no law; give it 'states' or a 'performance'")
    return Case(_LAWS.build(fields, path, reader), test)


def _check_order(cases: list[Case], path: KeyPath, reader: Reader) -> tuple[Case, ...]:
    """The levels that no case has taken yet lie between two cuts: (level, just above it)."""
    low, high = (-math.inf, True), (math.inf, True)
    for index, case in enumerate(cases[:-1]):
        if case.test is None:
            message = "only the last case may be without a test; add one such as 'below'"
            raise reader.report((*path, index), message)
        comparison, level = case.test
        cut = (level, comparison in ("at_most", "above"))
        takes_low = comparison in ("below", "at_most")
        if low >= high or (cut <= low if takes_low else cut >= high):
            message = "this case can never apply, since the first that fits is taken; reorder them"
            raise reader.report((*path, index), message)
        low, high = (cut, high) if takes_low else (low, cut)  # type: ignore[assignment]
    if cases[-1].test:
        message = "the last case takes all other levels; remove its test, or add a case without one"
        raise reader.report((*path, len(cases) - 1), message)
    return tuple(cases)


def _build(fields: Fields, path: KeyPath, reader: Reader) -> Dependent:
    if "given" not in fields or "cases" not in fields:
        raise reader.report(path, "'given' and 'cases' go together; add the one that is missing")
    return Dependent(fields["given"], fields["cases"])


FAMILY = LawFamily(
    [
        Key("given", SUBJECT, "The element or named block it depends on.", False, ("depends_on",)),
        Key(
            "cases",
            list_of(_CASE.kind.then(_case)).then(_check_order),
            "Laws with tests on the given performance. The first that fits applies; "
            "the last has no test.",
        ),
    ],
    _build,
)
