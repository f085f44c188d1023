"""Users' text stays text, wherever it is put."""

import re

# Control characters, line and paragraph separators, what reorders text on screen, and what
# UTF-8 or XML cannot hold.
_UNPRINTABLE = (
    "[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
# An underscore between letters or digits is never emphasis, and names are full of them.
_MARKDOWN = r"[\\`*\[\]<>|~&#$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\."


def plain(text: str) -> str:
    r"""One line that cannot move a cursor or change a colour.

    >>> print(plain("pump\x1b[2J\n"))
    pump\x1b[2J\n
    """
    if text.isprintable():
        return text
    return re.sub(_UNPRINTABLE, lambda found: ascii(found[0])[1:-1], text)


def markdown(text: str) -> str:
    r"""For a heading, a paragraph or a table cell, anywhere but at the start of a line.

    >>> print(markdown("a|b *c* main_pump"))
    a\|b \*c\* main_pump
    """
    return re.sub(_MARKDOWN, r"\\\g<0>", plain(text))


def xml(text: str) -> str:
    """For the content or a quoted attribute of XML or HTML."""
    from html import escape

    return escape(plain(text))


def github_message(text: str) -> str:
    """For the message of a GitHub Actions workflow command."""
    # The runner also takes the older "##[command]" anywhere in a line that it does not know.
    return plain(text).replace("%", "%25").replace("##[", "## [")


def github_property(text: str) -> str:
    """For a property of a workflow command, such as its file or title."""
    return github_message(text).replace(":", "%3A").replace(",", "%2C")


def csv_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula.

    >>> csv_cell("=1+1")
    "'=1+1"
    """
    text = plain(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
