"""`resource_limited`: units that work only as far as their supplies can feed them."""

from msrel.loader.blocks.family import BLOCK, SEVERAL, BlockFamily, Site
from msrel.loader.hints import quoted, suggest
from msrel.loader.kinds import list_of, named
from msrel.loader.naming import refuse_repeats
from msrel.loader.numbers import AMOUNT
from msrel.loader.records import Fields, Key, Record
from msrel.model.blocks import Input
from msrel.model.blocks.resource_limited import ResourceLimited
from msrel.model.numbers import Amount

_UNIT = Record(
    "a unit",
    [
        Key("unit", SEVERAL, "The unit; a name with a count gives one for each copy.", True),
        Key("needs", named(AMOUNT), "What one unit takes of each supply; 0 if left out.", True),
    ],
)
_LIMITED = Record(
    "'resource_limited'",
    [
        Key("supplies", named(BLOCK), "The block that delivers each resource.", required=True),
        Key("units", list_of(_UNIT.kind), "The units that the supplies feed.", required=True),
    ],
)


def _build(fields: Fields, site: Site) -> ResourceLimited:
    reader, supplies = site.reader, fields["supplies"]
    if reader.type and not reader.type.higher_is_better:
        message = f"this adds up capacities, which type {reader.type.name!r} does not have"
        raise reader.report(site.path, f"{message}; use a flow or task type")
    if not supplies:
        raise reader.report((*site.path, "supplies"), "there are no supplies; name at least one")
    units: list[Input] = []
    needs: list[tuple[Amount, ...]] = []
    seen: set[str] = set()
    for index, entry in enumerate(fields["units"]):
        path = (*site.path, "units", index)
        for name in entry["needs"]:
            if name not in supplies:
                message = f"{quoted(name)} is not a supply; {suggest(name, list(supplies))}"
                reader.report((*path, "needs", name), message, at_key=True)
        refuse_repeats(reader, entry["unit"], seen, (*path, "unit"))
        units += entry["unit"]
        needs += [tuple(entry["needs"].get(name, 0) for name in supplies)] * len(entry["unit"])
    return ResourceLimited((*supplies.values(), *units), tuple(needs), path=site.path)


_ABOUT = "The greatest total performance of a set of units that the supplies can feed."
FAMILIES = (BlockFamily(Key("resource_limited", _LIMITED.kind, _ABOUT), _build),)
