"""Shapes joined by wires: in series, between bus bars, as a bridge, or in a frame."""

from collections.abc import Sequence

from msrel.formatters.report import shapes
from msrel.formatters.report.shapes import NOTE_SIZE, Shape, dot, line, rect, text

GAP = 16
ROW_GAP = 22
BRANCH_GAP = 10
TURN = 14  # the room at each side of a series for the wire back to the next row
FRAME = 10
FRAME_HEAD = 22
VOTER = 74


def row(parts: Sequence[Shape], wired: bool = True) -> Shape:
    wire = max(part.wire for part in parts)
    x, svg = 0.0, ""
    for index, part in enumerate(parts):
        if index and wired:
            svg += line([(x - GAP, wire), (x, wire)])
        svg += part.at(x, wire - part.wire)
        x += part.width + GAP
    return Shape(x - GAP, wire + max(part.height - part.wire for part in parts), wire, svg)


def rows(parts: Sequence[Shape], room: float) -> list[list[Shape]]:
    """As many to a row as there is room for."""
    filled: list[list[Shape]] = []
    used = room
    for part in parts:
        if not filled or used + part.width > room:
            filled.append([])
            used = 0
        filled[-1].append(part)
        used += part.width + GAP
    return filled


def series(parts: Sequence[Shape], room: float) -> Shape:
    """Each row reads from left to right; the wire runs back between the rows."""
    if (whole := row(parts)).width <= room:
        return whole
    lines = [row(each) for each in rows(parts, room - 3 * TURN)]
    width = max(each.width for each in lines) + 3 * TURN
    y, svg, wire = 0.0, "", lines[0].wire
    lead: list[shapes.Point] = [(0, wire)]
    for each in lines:
        level, end = y + each.wire, TURN + each.width
        svg += line([*lead, (lead[-1][0], level), (TURN, level)]) + each.at(TURN, y)
        y += each.height + ROW_GAP
        back = y - ROW_GAP / 2
        lead = [(end, level), (end + TURN, level), (end + TURN, back), (0, back)]
    svg += line([lead[0], (width, lead[0][1]), (width, wire)])
    return Shape(width, y - ROW_GAP, wire, svg)


def grid(parts: Sequence[Shape], room: float) -> Shape:
    y, svg, width = 0.0, "", 0.0
    for each in (row(each, wired=False) for each in rows(parts, room)):
        svg += each.at(0, y)
        y, width = y + each.height + BRANCH_GAP, max(width, each.width)
    height = max(y - BRANCH_GAP, 0)
    return Shape(width, height, height / 2, svg)


def _branches(parts: Sequence[Shape]) -> tuple[Shape, list[float]]:
    """One above another, off a bus bar at the left; and the level of each."""
    width = max(part.width for part in parts) + 2 * GAP
    y, svg, levels = 0.0, "", []
    for part in parts:
        x, level = (width - part.width) / 2, y + part.wire
        svg += line([(0, level), (x, level)]) + line([(width - x, level), (width, level)])
        svg += part.at(x, y)
        levels.append(level)
        y += part.height + BRANCH_GAP
    middle = (levels[0] + levels[-1]) / 2
    return Shape(width, y - BRANCH_GAP, middle, _bus(0, levels) + svg), levels


def _bus(x: float, levels: Sequence[float]) -> str:
    reach = 14 if len(levels) == 1 else 1.5
    return line([(x, levels[0] - reach), (x, levels[-1] + reach)], "bus")


def parallel(parts: Sequence[Shape]) -> Shape:
    shape, levels = _branches(parts)
    return shape._replace(svg=shape.svg + _bus(shape.width, levels))


def voted(parts: Sequence[Shape], label: str, note: str) -> Shape:
    """Branches that meet in the circle of a voter."""
    shape, levels = _branches(parts)
    radius = max(18, shapes.text_width(label, 11) / 2 + 4)
    top = max(0, radius - shape.wire)
    x, y = shape.width + VOTER - 40 + radius, shape.wire
    svg = shape.svg + "".join(line([(shape.width, level), (x, y)]) for level in levels)
    svg += dot(x, y, radius, "voter") + text(x, y + 4, label, "count big")
    svg += text(x + 4, y + radius + 12, note, "note")
    height = max(shape.height, y + radius + (14 if note else 0))
    svg += line([(x + radius, y), (x + radius + 8, y)])
    return Shape(x + radius + 8, height + top, y + top, shape._replace(svg=svg).at(0, top))


def bridge(parts: Sequence[Shape]) -> Shape:
    """Two paths of two parts, and the link from the middle of one to the middle of the other."""
    upper_in, lower_in, upper_out, lower_out, link = parts
    left = max(upper_in.width, lower_in.width) + 2 * GAP
    width = left + max(upper_out.width, lower_out.width) + 2 * GAP
    upper = max(upper_in.wire, upper_out.wire)
    link_top = upper + max(p.height - p.wire for p in (upper_in, upper_out)) + BRANCH_GAP
    lower = link_top + link.height + BRANCH_GAP + max(lower_in.wire, lower_out.wire)
    svg = line([(left, upper), (left, lower)]) + link.at(left - link.width / 2, link_top)
    for part, start, end, level in (
        (upper_in, 0, left, upper),
        (lower_in, 0, left, lower),
        (upper_out, left, width, upper),
        (lower_out, left, width, lower),
    ):
        margin = (end - start - part.width) / 2
        svg += line([(start, level), (start + margin, level)])
        svg += line([(end - margin, level), (end, level)])
        svg += part.at(start + margin, level - part.wire)
    svg += dot(left, upper) + dot(left, lower)
    svg += _bus(0, (upper, lower)) + _bus(width, (upper, lower))
    height = lower + max(p.height - p.wire for p in (lower_in, lower_out))
    return Shape(width, height, (upper + lower) / 2, svg)


def framed(inside: Shape, title: str, room: float, wired: bool = False) -> Shape:
    """A titled frame. The wire passes through what is `wired`, and else stops at the frame."""
    label = shapes.shortened(title, NOTE_SIZE + 1, room - 2 * FRAME)
    width = max(inside.width, shapes.text_width(label, NOTE_SIZE + 1)) + 2 * FRAME
    height = inside.height + FRAME_HEAD + FRAME
    x, wire = (width - inside.width) / 2, inside.wire + FRAME_HEAD if wired else height / 2
    svg = rect(0, 0, width, height, "outline" if wired else "frame", 5)
    svg += shapes.titled(text(FRAME, 14, label, "heading"), title)
    if wired:
        svg += line([(0, wire), (x, wire)]) + line([(width - x, wire), (width, wire)])
    return Shape(width, height, wire, svg + inside.at(x, FRAME_HEAD))


def terminated(shape: Shape) -> Shape:
    """With a terminal at each end."""
    terminal = Shape(8, 8, 4, dot(4, 4, 4, "terminal"))
    return row([terminal, shape, terminal])
