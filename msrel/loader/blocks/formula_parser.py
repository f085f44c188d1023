"""The text of a formula to postfix steps, by the shunting-yard method, without recursion."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from msrel.loader.hints import quoted, suggest
from msrel.loader.numbers import parse_number
from msrel.model.blocks.formula import Apply, Constant

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?![\w.]))"
    r"|(?P<call>[^\W\d]\w*)\s*\("
    r"|(?P<name>[^\W\d]\w*(?:\.\w+)*)"
    r"|`(?P<quoted>[^`]+)`"
    r"|(?P<mark>\*\*|[<>=!]=|//|[\w.]+|\S)"
)
_COMPARISON = 1
_PRECEDENCE = {
    **dict.fromkeys(("<", "<=", ">", ">=", "==", "!="), _COMPARISON),
    **{"+": 2, "-": 2, "*": 3, "/": 3, "neg": 4, "**": 5},
}
_OF_MANY = ("min", "max")
_FUNCTIONS = (*_OF_MANY, "abs", "floor", "ceil")
_INSTEAD = {
    "^": "write ** for a power",
    "=": "write == to compare",
    "//": "write floor(a / b)",
    "%": "write a percentage as a decimal",
    "`": "a name in backticks needs one at each end",
}


class FormulaError(ValueError):
    def __init__(self, token: re.Match[str], what: str) -> None:
        shown = quoted(token["call"] or token[0])
        super().__init__(f"{shown} at character {token.start() + 1} of the formula {what}")


class Name(NamedTuple):
    text: str
    may_be_several: bool = False  # it is a whole argument of min or max


Step: TypeAlias = Name | Constant | Apply


@dataclass
class _Bracket:
    token: re.Match[str]
    function: str | None
    arguments: int = 0


def parse(text: str) -> list[Step]:
    """Raises ValueError, with a message for the user.

    >>> parse("-a ** 2")[-2:]
    [Apply(operator='**', arity=2), Apply(operator='neg', arity=1)]
    """
    tokens = list(_TOKEN.finditer(text))
    if not tokens:
        raise ValueError('the formula is empty; write one such as "min(a, b) + c"')
    parser = _Parser()
    wants_value = True
    for token in tokens:
        wants_value = parser.take_value(token) if wants_value else parser.take_operator(token)
    if wants_value:
        raise FormulaError(tokens[-1], "has nothing after it; finish it, and put it all in quotes")
    if bracket := parser.unwind():
        raise FormulaError(bracket.token, "is never closed; add ')', and put it all in quotes")
    return parser.steps


class _Parser:
    """Each `take_` method returns whether a value must come next."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.pending: list[str | _Bracket] = []

    def take_value(self, token: re.Match[str]) -> bool:
        if token["number"]:
            self.steps.append(_constant(token))
            return False
        if name := token["name"] or token["quoted"]:
            self.steps.append(Name(name))
            return False
        if function := token["call"]:
            if function.lower() not in _FUNCTIONS:
                raise FormulaError(token, f"is not a function; {suggest(function, _FUNCTIONS)}")
            self.pending.append(_Bracket(token, function.lower()))
        elif token[0] == "(":
            self.pending.append(_Bracket(token, None))
        elif token[0] == "-":
            self.pending.append("neg")
        elif token[0] != "+":
            raise _unexpected(token, "give a number or a name, in `backticks` if it is an odd one")
        return True

    def take_operator(self, token: re.Match[str]) -> bool:
        mark = token["mark"]
        if mark in (",", ")"):
            self._end_argument(token)
            return mark == ","
        if mark not in _PRECEDENCE:
            raise _unexpected(token, "put one of + - * / ** < <= > >= == != between two values")
        precedence = _PRECEDENCE[mark]
        while mark != "**" and self.pending and isinstance(top := self.pending[-1], str):
            if _PRECEDENCE[top] < precedence:
                break
            if _PRECEDENCE[top] == _COMPARISON:
                raise FormulaError(token, "chains two comparisons; write (a < b) * (b < c)")
            self._emit()
        self.pending.append(mark)
        return True

    def unwind(self) -> _Bracket | None:
        """Emit the operators since the innermost open bracket, and return that."""
        while self.pending:
            if isinstance(top := self.pending[-1], _Bracket):
                return top
            self._emit()
        return None

    def _emit(self) -> None:
        operator = str(self.pending.pop())
        self.steps.append(Apply(operator, 1 if operator == "neg" else 2))

    def _end_argument(self, token: re.Match[str]) -> None:
        bracket = self.unwind()
        takes_many = bracket is not None and bracket.function in _OF_MANY
        if token[0] == "," and not takes_many:
            raise FormulaError(token, "is not in min() or max(); write decimals with a point")
        if bracket is None:
            raise FormulaError(token, "closes nothing; remove it, or add '('")
        bracket.arguments += 1
        if takes_many and isinstance(last := self.steps[-1], Name):
            self.steps[-1] = Name(last.text, may_be_several=True)
        if token[0] == ")":
            self.pending.pop()
            if bracket.function:
                self.steps.append(Apply(bracket.function, bracket.arguments))


def _constant(token: re.Match[str]) -> Constant:
    try:
        value = parse_number(token[0])
    except ValueError as error:
        raise FormulaError(token, str(error)) from None
    return Constant(value if isinstance(value, int) else Fraction(value))


def _unexpected(token: re.Match[str], advice: str) -> FormulaError:
    return FormulaError(token, f"cannot stand there; {_INSTEAD.get(token[0], advice)}")
