"""`sliding_window`: the smallest sum of neighbours, or limits on every such sum."""

from msrel.loader.blocks.family import INPUTS, BlockFamily, Site
from msrel.loader.kinds import BOOLEAN, list_of
from msrel.loader.numbers import FINITE, WHOLE
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.model.blocks.sliding_window import LimitedWindows, SmallestWindow, WindowLimit
from msrel.model.errors import KeyPath

_SENSES = ("at_least", "at_most")
_FOR_SIZE = ("r", "m", "window", "width", "length")


def _sound_limit(fields: Fields, path: KeyPath, reader: Reader) -> Fields:
    if fields.keys().isdisjoint(_SENSES):
        raise reader.report(path, "this limit has only a size; add 'at_least', 'at_most' or both")
    if fields.keys() >= set(_SENSES) and fields["at_least"] > fields["at_most"]:
        message = "'at_least' is above 'at_most', so no window could keep both; exchange them"
        raise reader.report((*path, "at_least"), message)
    return fields


def _build(fields: Fields, site: Site) -> SmallestWindow | LimitedWindows:
    inputs, circular = fields["of"], fields.get("circular", False)
    limits = fields.get("limits", [])
    sizes = {("limits", index, "size"): limit["size"] for index, limit in enumerate(limits)}
    advice = f"make the size at most {len(inputs):,}"
    refusals = [
        site.reader.report(
            (*site.path, *keys), f"a window of {size:,} is longer than the list; {advice}"
        )
        for keys, size in (sizes.items() if limits else [(("size",), fields["size"])])
        if size > len(inputs)
    ]
    if refusals:
        raise refusals[0]
    if not limits:
        return SmallestWindow(inputs, fields["size"], circular, path=site.path)
    one_sided = [
        WindowLimit(limit["size"], sense, limit[sense])
        for limit in limits
        for sense in ("at_least", "at_most")
        if sense in limit
    ]
    return LimitedWindows(inputs, tuple(one_sided), circular, path=site.path)


_LIMIT = Record(
    "a limit on windows",
    [
        Key("size", WHOLE, "How many neighbours make a window.", True, _FOR_SIZE),
        Key("at_least", FINITE, "The lowest sum that a window may have.", False, ("min",)),
        Key("at_most", FINITE, "The highest sum that a window may have.", False, ("max",)),
    ],
)
_WINDOW = Record(
    "'sliding_window'",
    [
        Key("size", WHOLE, "Gives the smallest sum of this many neighbours.", False, _FOR_SIZE),
        Key("limits", list_of(_LIMIT.kind.then(_sound_limit)), "Gives 1 if all are kept, else 0."),
        Key("of", INPUTS, "The inputs, in order.", True, ("inputs", "elements", "components")),
        Key("circular", BOOLEAN, "Whether windows go on past the last input.", False, ("ring",)),
    ],
    one_of=("size", "limits"),
)
_ABOUT = "The smallest sum of neighbouring inputs, or whether every such sum keeps its limits."
FAMILIES = (BlockFamily(Key("sliding_window", _WINDOW.kind, _ABOUT), _build),)
