"""`k_of_n`, `consecutive`, `combined` and `k_within_m`."""

from decimal import Decimal
from typing import Any

from msrel.loader.blocks.family import INPUTS, BlockFamily, Site
from msrel.loader.hints import quoted, suggest
from msrel.loader.kinds import BOOLEAN, Kind, choice, list_of, named
from msrel.loader.numbers import POSITIVE, WHOLE
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.blocks import Input
from msrel.model.blocks.counting import Combined, Consecutive, Counting, KOfN, KWithinM
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount

_MODE = choice("mode", {"f": "F", "g": "G"})._replace(schema={"enum": ["F", "G", "f", "g"]})
_WHEN = choice("value of 'when'", {"either": "either", "both": "both"})

_OF = Key("of", INPUTS, "The inputs, in order.", True, ("inputs", "elements", "components"))
_IN_TURN = list_of(POSITIVE)


def _read_weights(value: Tree, path: KeyPath, reader: Reader) -> Any:
    return (named(POSITIVE) if isinstance(value, dict) else _IN_TURN).read(value, path, reader)


_WEIGHTS = Key(
    "weights",
    Kind(_read_weights, {"anyOf": [_IN_TURN.schema, named(POSITIVE).schema]}, holds_names=True),
    "One for each input and each copy, or a mapping from their names; by default 1.",
)
_CIRCULAR = Key(
    "circular", BOOLEAN, "Whether the last input is next to the first.", False, ("ring",)
)
_RUN = Key("k", POSITIVE, "The weight that an unbroken run must reach.", True)


def _mode(default: str) -> Key:
    about = "G counts working weight, for when the block works; F failed weight, for when it fails."
    return Key("mode", _MODE, f"{about} By default {default}.")


def _weighted(fields: Fields, site: Site) -> tuple[tuple[Input, ...], tuple[Amount, ...]]:
    inputs = fields["of"]
    if isinstance(given := fields.get("weights"), dict):
        return inputs, _by_name(given, inputs, site)
    weights = tuple(given or (1,) * len(inputs))
    if len(weights) != len(inputs):
        message = (
            f"the number of weights is {len(weights):,}, but that of inputs is {len(inputs):,}; "
            "give one weight for each input, and for each copy of a name with a count"
        )
        raise site.reader.report((*site.path, "weights"), message)
    return inputs, weights


def _by_name(given: dict[str, Amount], inputs: tuple[Input, ...], site: Site) -> tuple[Amount, ...]:
    weights: dict[Input, Amount] = {}
    reader, names = site.reader, {each for each in inputs if isinstance(each, str)}
    for name, weight in given.items():
        path = (*site.path, "weights", name)
        entry = reader.names.find(name)
        found = names.intersection(entry.stands_for or ()) if entry else set()
        if not found:
            message = f"{quoted(name)} is not an input of this rule; {suggest(name, sorted(names))}"
            if entry is None:
                raise reader.report(path, message, at_key=True)
            reader.warn(path, message)  # in a design, a decision may have left it out
        if not found.isdisjoint(weights):
            raise reader.report(path, f"{quoted(name)} has a weight already; keep one", at_key=True)
        weights |= dict.fromkeys(found, weight)
    return tuple(weights.get(each, 1) if isinstance(each, str) else 1 for each in inputs)


def _require_reach(
    block: Counting, site: Site, limits: dict[str, Amount], most: Amount, what: str
) -> None:
    """Refuses each limit that is above the most that could ever be counted."""
    never = "work" if block.mode == "G" else "fail"
    refusals = [
        site.reader.report(
            (*site.path, key),
            f"{key} is {_shown(limit)}, but {what} only {_shown(most)}, so the block could never "
            f"{never}; make {key} at most {_shown(most)}, or raise the weights",
        )
        for key, limit in limits.items()
        if limit > most
    ]
    if refusals:
        raise refusals[0]


def _require_total(block: Counting, site: Site, **limits: Amount) -> None:
    _require_reach(block, site, limits, sum(block.weights), "all the inputs together weigh")


def _shown(amount: Amount) -> str:
    return str(Decimal(amount.numerator) / amount.denominator)


def _k_of_n(fields: Fields, site: Site) -> KOfN:
    block = KOfN(*_weighted(fields, site), fields.get("mode", "G"), fields["k"], path=site.path)
    _require_total(block, site, k=block.k)
    return block


def _consecutive(fields: Fields, site: Site) -> Consecutive:
    rule = fields.get("mode", "F"), fields["k"], fields.get("circular", False)
    block = Consecutive(*_weighted(fields, site), *rule, path=site.path)
    _require_total(block, site, k=block.k)
    return block


def _combined(fields: Fields, site: Site) -> Combined:
    rule = fields.get("mode", "F"), fields["k"], fields["f"], fields.get("when", "either")
    block = Combined(*_weighted(fields, site), *rule, fields.get("circular", False), path=site.path)
    if block.when == "both" or min(block.f, block.k) > sum(block.weights):
        _require_total(block, site, f=block.f, k=block.k)
    return block


def _k_within_m(fields: Fields, site: Site) -> KWithinM:
    rule = fields.get("mode", "F"), fields["k"], fields["m"], fields.get("circular", False)
    block = KWithinM(*_weighted(fields, site), *rule, path=site.path)
    if block.m > (count := len(block.inputs)):
        message = f"a window of {block.m:,} is longer than the list; make m at most {count:,}"
        raise site.reader.report((*site.path, "m"), message)
    windows = block.window_weights()
    if block.mode == "F":
        _require_reach(block, site, {"k": block.k}, max(windows), "the heaviest window weighs")
    else:
        what = f"the window that starts at input {windows.index(min(windows)) + 1:,} weighs"
        _require_reach(block, site, {"k": block.k}, min(windows), what)
    return block


def _key(name: str, about: str, *keys: Key) -> Key:
    return Key(name, Record(repr(name), [*keys, _OF, _WEIGHTS]).kind, about)


_K_OF_N = _key(
    "k_of_n",
    "Works when the working inputs weigh k or more; in mode F, fails when the failed ones do.",
    Key("k", POSITIVE, "The total weight to reach.", True),
    _mode("G"),
)
_CONSECUTIVE = _key(
    "consecutive",
    "Fails when a run of failed inputs weighs k or more; in mode G, works when a working one does.",
    _RUN,
    _mode("F"),
    _CIRCULAR,
)
_COMBINED = _key(
    "combined",
    "A rule on the total weight together with one on runs: the (n, f, k) system.",
    Key("f", POSITIVE, "The total weight to reach.", True),
    _RUN,
    Key("when", _WHEN, "Whether either rule is enough (the default), or both must be met."),
    _mode("F"),
    _CIRCULAR,
)
_K_WITHIN_M = _key(
    "k_within_m",
    "Fails when some m neighbours hold failed weight k; in mode G, needs working weight k in all.",
    Key("k", POSITIVE, "The weight to reach within a window.", True),
    Key("m", WHOLE, "How many neighbours make a window.", True, ("size", "window")),
    _mode("F"),
    _CIRCULAR,
)
FAMILIES = (
    BlockFamily(_K_OF_N, _k_of_n),
    BlockFamily(_CONSECUTIVE, _consecutive),
    BlockFamily(_COMBINED, _combined),
    BlockFamily(_K_WITHIN_M, _k_within_m),
)
