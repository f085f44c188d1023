"""The keys at the top of a model file."""

from msrel.loader import requirements
from msrel.loader.blocks.family import BLOCK
from msrel.loader.demand import DEMAND
from msrel.loader.diagram import NAMED_BLOCK, SYSTEM_TYPE
from msrel.loader.elements import ELEMENT
from msrel.loader.groups import GROUP
from msrel.loader.kinds import TEXT, Kind, named, unread
from msrel.loader.maintenance import MAINTENANCE
from msrel.loader.naming import NAME_SCHEMA
from msrel.loader.numbers import AMOUNT, POSITIVE, WHOLE
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.stages import INTEREST, STAGES
from msrel.loader.tables import TABLE

FORMAT_VERSION = 1
# With nothing after them, as when their entries are commented out, these count as absent.
MAY_BE_BLANK = ("name", "description", "unit", "elements", "tables", "blocks", "ccgs")

# The sections of a design problem, which `decisions.problem` reads. No design has them.
PROBLEM_KEYS = ("catalog", "decisions", "optimize")
OBJECTIVE = Record(
    "'optimize'",
    [
        Key("minimize", TEXT, "The figure or resource to make least.", False, ("minimise", "min")),
        Key("maximize", TEXT, "The one to make greatest.", False, ("maximise", "max")),
    ],
    one_of=("minimize", "maximize"),
)

_ANY_NAMED = unread(Kind(TEXT.read, {"type": "object"}, holds_names=True))
_NAMED_BLOCK = Kind(NAMED_BLOCK.read, {"anyOf": [NAME_SCHEMA, NAMED_BLOCK.schema]})

# The sections are left unread, since they need each other's names and the settings.
MODEL = Record(
    "a model",
    [
        Key("msrel", WHOLE, f"The version of the format: {FORMAT_VERSION}.", False, ("version",)),
        Key("name", TEXT, "The title in reports.", mistaken_for=("title",)),
        Key("description", TEXT, "A note on the model."),
        Key("unit", TEXT, "The unit of performance, for reports."),
        Key("type", SYSTEM_TYPE, "What series and parallel mean; flow by default."),
        Key("elements", unread(named(ELEMENT.kind)), "Elements by name.", False, ("components",)),
        Key("tables", unread(named(TABLE.kind)), "CSV files of elements, by name."),
        Key("blocks", unread(named(_NAMED_BLOCK)), "Blocks by name.", False, ("subsystems",)),
        Key("system", unread(BLOCK), "The block to evaluate.", True, ("structure", "diagram")),
        Key("ccgs", unread(named(GROUP)), "Common cause groups by name.", False, ("groups", "ccf")),
        Key("demand", unread(DEMAND), "What the system must deliver.", mistaken_for=("load",)),
        Key("time", AMOUNT, "The mission time; else steady state.", False, ("mission_time",)),
        Key("period", POSITIVE, "The length of the study, for lole, eens and maintenance."),
        Key(
            "deficiency_price",
            AMOUNT,
            "What it costs to be one unit short of the demand for one unit of time.",
            mistaken_for=("deficiency_cost", "shortage_cost", "penalty", "voll"),
        ),
        Key(
            "require",
            unread(Kind(TEXT.read, requirements.SCHEMA)),
            "Limits on the figures of the result, on cost and on resources.",
            mistaken_for=("requirements",),
        ),
        Key("stages", unread(STAGES), "The stages of a plan, by name.", False, ("phases",)),
        Key("interest_rate", INTEREST, "Per unit of time.", False, ("discount_rate", "interest")),
        Key("maintenance", unread(MAINTENANCE.kind), "Preventive work over the model's time."),
        Key("catalog", _ANY_NAMED, "Elements that can be bought.", False, ("catalogue",)),
        Key("decisions", _ANY_NAMED, "Decisions that are made once, and used as $NAME."),
        Key("optimize", OBJECTIVE.kind, "What the best design is.", False, ("optimise",)),
    ],
)


def read_price(top: Fields, reader: Reader) -> float | None:
    """`deficiency_price`, which means something only beside some other keys."""
    if "deficiency_price" not in top:
        return None
    message, given = "", {*top, *top.failed}
    if "stages" in given:  # each may have a demand of its own
        given.add("demand")
    if "maintenance" in given:  # the life is the period
        given.add("period")
    if reader.type and reader.type.has_modes:
        message = "switches have no one deficiency to put a price on; remove this"
    elif missing := sorted({"demand", "period"} - given):
        needed = " and ".join(f"a {key!r}" for key in missing)
        message = f"this is a price on the unmet demand over the period; give the model {needed}"
    if message:
        reader.report(("deficiency_price",), message, at_key=True)
    return float(top["deficiency_price"])
