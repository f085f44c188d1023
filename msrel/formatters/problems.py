"""Mistakes and warnings as `file:line:column: message`, with the line and a caret."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate

from msrel.formatters.screen import Screen, Tone, width_of
from msrel.model.errors import Position, Problem

_CUT = "..."


def describe(warnings: Iterable[Problem], mistakes: Iterable[Problem], screen: Screen) -> str:
    lines = [line for p in warnings for line in _lines(p, "warning: ", "caution", screen)]
    lines += [line for p in mistakes for line in _lines(p, "", "bad", screen)]
    return "".join(f"{line}\n" for line in lines)


def _lines(problem: Problem, prefix: str, tone: Tone, screen: Screen) -> list[str]:
    position = problem.position
    place = screen.paint(screen.text(f"{position}:"), "strong")
    message = screen.text(problem.message.removeprefix(prefix))
    lines = [f"{place} {screen.paint(prefix, tone)}{message}"]
    if position.source_line.strip():
        gutter = f"{position.line or '':>5} | "
        before, after = _excerpt(position, screen.width - len(gutter), screen)
        lines.append(screen.paint(gutter, "faint") + (before + after).rstrip())
        if position.column:
            margin = screen.paint("| ".rjust(len(gutter)), "faint")
            lines.append(margin + " " * width_of(before) + screen.paint("^", tone))
    return lines


def _excerpt(position: Position, room: int, screen: Screen) -> tuple[str, str]:
    """The line before the column and from it on, cut at either end to fit."""
    line, split = position.source_line.rstrip("\r\n"), max(position.column - 1, 0)
    before, after = (
        [screen.text(character.replace("\t", "    ")) for character in part]
        for part in (line[max(split - 2 * room, 0) : split], line[split : split + 2 * room])
    )
    kept_after = min(width_of("".join(after)), room // 2)
    left = "".join(reversed(_fit(before[::-1], room - max(kept_after, 1))))
    return left, "".join(_fit(after, room - width_of(left)))


def _fit(pieces: list[str], room: int) -> list[str]:
    if width_of("".join(pieces)) <= room:
        return pieces
    fitting = bisect_right(list(accumulate(map(width_of, pieces))), room - len(_CUT))
    return [*pieces[:fitting], _CUT]
