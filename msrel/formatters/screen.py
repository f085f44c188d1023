"""What a terminal can show, and how much room text takes on it."""

from typing import Literal, NamedTuple, TypeAlias

from msrel.formatters import safe

Tone: TypeAlias = Literal["plain", "strong", "faint", "good", "bad", "caution"]

_CODES = {"strong": "1", "faint": "2", "good": "32", "bad": "1;31", "caution": "33"}


class Screen(NamedTuple):
    width: int = 80
    colour: bool = False
    encoding: str = "utf-8"

    def text(self, text: str) -> str:
        """One line, exactly as it will appear, so that it can be measured."""
        return safe.plain(text).encode(self.encoding, "backslashreplace").decode(self.encoding)

    def paint(self, text: str, tone: Tone) -> str:
        if not self.colour or tone == "plain" or not text:
            return text
        return f"\x1b[{_CODES[tone]}m{text}\x1b[0m"


def width_of(text: str) -> int:
    """The columns that text takes: two for a wide character, none for a combining one."""
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def wrap(text: str, width: int) -> list[str]:
    """Lines of at most `width` columns, broken at spaces where there are any."""
    if width_of(text) <= width:
        return [text]
    lines: list[str] = []
    for word in text.split():
        if lines and width_of(joined := f"{lines[-1]} {word}") <= width:
            lines[-1] = joined
        else:
            lines += _chop(word, width)
    return lines or [""]


def _chop(word: str, width: int) -> list[str]:
    if width_of(word) <= width:
        return [word]
    from rich.cells import chop_cells

    return chop_cells(word, width)
