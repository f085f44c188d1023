"""Formulas that are often not monotone, and that jump exactly at a level."""

from tests.random_models.draft import block_maker

NEVER_NEGATIVE = [
    "{a} + {b}",
    "{a} * {b}",
    "{c} * {a} + {b}",
    "abs({a} - {b})",
    "max({a} - {b}, 0)",
    "min({a}, {b}, {c})",
    "max({a}, {b})",
    "{a} / (1 + abs({b}))",
    "{a} ** 2",
    "({a} - {c}) ** 2",
    "floor({a} / {c})",
    "ceil({a} / {c}) * {c}",
    "({a} {test} {b}) + {c}",
    "({a} + {b} {test} {c}) * {a}",
]
SIGNED = ["{a} - {b}", "-{a} + {c}", "{c} - {a} * {b}", "-{a} ** 2"]


# Products of wide levels come within 1e-12 of each other, where they may merge.
@block_maker("formula", weight=1.5, when=lambda draft: draft.palette != "wide")
def formula(draft):
    draft.on_lattice = False
    return {"formula": _expression(draft, depth=2)}


def _expression(draft, depth):
    def operand():
        return f"({_expression(draft, depth - 1)})" if depth and draft.chance(0.2) else draft.name()

    form = draft.rng.choice(NEVER_NEGATIVE + (SIGNED * 2 if draft.palette == "negative" else []))
    return form.format(
        a=operand(),
        b=operand() if "{b}" in form else None,
        c=abs(draft.finite_level()) or 0.5,
        test=draft.rng.choice(["<", "<=", ">", ">=", "==", "!="]),
    )
