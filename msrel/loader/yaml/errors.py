"""The YAML parser's complaints, as what to do about them."""

import re

import yaml

from msrel.loader.limits import TOO_DEEP

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_ALIGN = "line it up with the others at its level"
_ADVICE = (
    ("nesting depth", TOO_DEEP),
    ("unexpected ':'", "a space is missing after this colon; add one"),
    ("expected ':'", "this is not 'key: value'; add the colon, with a space after it"),
    (
        "mapping values are not allowed",
        "a colon cannot stand here; check the indentation, that the line above has a colon and "
        "a space after its key, and that text with a colon is in quotes",
    ),
    ("expected key", f"this does not fit the mapping above it; {_ALIGN}, and check its brackets"),
    ("expected '-'", f"this does not fit the list above it; start it with '- ' and {_ALIGN}"),
    ("sequence entries are not allowed", "a list cannot start here; begin it on a new line"),
    ("expected node content", "a value is missing here; add it, or remove the stray mark"),
    ("escape", "a backslash in double quotes starts an escape; use single quotes"),
    ("hexdecimal", "a backslash in double quotes starts an escape; use single quotes"),
    ("cannot start any token", "text cannot start with this character; put it in quotes"),
)


def explain(
    error: Exception, text: str, lines: list[str], lines_before: int
) -> tuple[int, int, str]:
    """The line and column, from 0, and the message."""
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        for number, source in enumerate(lines):
            if found := _UNPRINTABLE.search(source):
                message = f"the character U+{ord(found[0]):04X} cannot stand in YAML; delete it"
                return number, found.start(), message
        return 0, 0, "this is not valid YAML; save it again as UTF-8 text"
    problem, context = error.problem or "", error.context or ""
    mark, opening = error.problem_mark, error.context_mark or error.problem_mark
    if conflict := re.search("^<{7} ", text, re.MULTILINE):
        message = "the file holds a merge conflict; resolve it"
        return text.count("\n", 0, conflict.start()), 0, message
    if "expected ':'" in problem:
        mark = opening
    line = lines[mark.line] if mark.line < len(lines) else ""
    if "tab" in problem or line[mark.column : mark.column + 1] == "\t":
        return mark.line, mark.column, "YAML cannot be indented with a tab; use spaces"
    if line.startswith("```"):
        return mark.line, 0, "this is a Markdown code fence; delete the lines of backticks"
    for number in range(min(mark.line, len(lines) - 1), -1, -1):
        if found := re.match(r"(?: *-?|[^#:]*:)\xa0", lines[number]):
            message = "YAML does not take a no-break space for a space; retype it"
            return number, found.end() - 1, message
    if "quoted scalar" in context and "unexpected" in problem:
        return opening.line, opening.column, "this quote is never closed; add the closing one"
    if found := re.search(r"expected ',' or '(.)'", problem):
        message = f"a comma or the closing '{found[1]}' is missing between this bracket and "
        number = lines_before + mark.line + 1
        where = f"line {number}, column {mark.column + 1}" if line else "the end"
        return opening.line, opening.column, f"{message}{where}; add it"
    fallback = f"this is not valid YAML ({problem}); check the marks, and put odd text in quotes"
    return mark.line, mark.column, next((a for s, a in _ADVICE if s in problem), fallback)
