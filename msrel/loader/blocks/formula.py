"""`formula`: any function of names, in a small language of its own."""

import re

from msrel.loader import limits
from msrel.loader.blocks.family import BlockFamily, Site
from msrel.loader.blocks.formula_parser import Name, parse
from msrel.loader.kinds import Kind, text_in
from msrel.loader.naming import resolve
from msrel.loader.reader import Reported
from msrel.loader.records import Key
from msrel.model.blocks.formula import Apply, Constant, Formula, Operand

_HYPHENATED = re.compile(r"`[^`]*`|(?<![\w.])([\w.]+(?:-[\w.]+)+)")


def _build(text: str, site: Site) -> Formula:
    site.reader.tally(limits.FORMULA_TEXT, len(text), site.path)
    for word in filter(None, _HYPHENATED.findall(text)):
        if site.reader.names.find(word):
            message = f"{word} reads as a subtraction; write `{word}` for the name, or add spaces"
            raise site.reader.report(site.path, message)
    try:
        steps = parse(text)
    except ValueError as error:
        raise site.reader.report(site.path, str(error)) from None
    meanings = _resolve([step for step in steps if isinstance(step, Name)], site)
    positions: dict[str, int] = {}
    program: list[Constant | Operand | Apply] = []
    widths: list[int] = []  # how many values each argument on the stack stands for
    for step in steps:
        if isinstance(step, Name):
            names = meanings[step.text]
            program += [Operand(positions.setdefault(name, len(positions))) for name in names]
            widths.append(len(names))
        elif isinstance(step, Apply):
            program.append(Apply(step.operator, sum(widths[-step.arity :])))
            widths[-step.arity :] = [1]
        else:
            program.append(step)
            widths.append(1)
    return Formula(tuple(positions), tuple(program), text, path=site.path)


def _resolve(names: list[Name], site: Site) -> dict[str, tuple[str, ...]]:
    meanings = {}
    failed = False
    for name in names:
        try:
            meanings[name.text] = found = resolve(site.reader, name.text, site.path)
            if len(found) > 1 and not name.may_be_several:
                message = (
                    f"{name.text!r} stands for {len(found):,} things; put it alone in min() or "
                    f"max(), name one, as {found[0]!r}, or name a block such as "
                    f"{{sum: [{name.text}]}}"
                )
                raise site.reader.report(site.path, message)
        except Reported:
            failed = True
    if failed:
        raise Reported
    return meanings


_TEXT = Kind(lambda v, path, reader: text_in(v, path, reader, "text in quotes"), {"type": "string"})
_ABOUT = "A function of names, with numbers, + - * / **, comparisons, min, max, abs, floor, ceil."
FAMILIES = (BlockFamily(Key("formula", _TEXT, _ABOUT, mistaken_for=("expression",)), _build),)
