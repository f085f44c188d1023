"""Formulas, by Python's grammar and in fractions."""

import ast
import math
import operator
from fractions import Fraction
from functools import cache

from tests.oracle.names import NAME
from tests.oracle.numbers import INFINITY, UndefinedError, number
from tests.oracle.registry import block


def _whole(rounding):
    return lambda value: value if abs(value) == INFINITY else rounding(value)


FUNCTIONS = {
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "abs": abs,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
}
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}


@block("formula")
def formula(text, place):
    return _value(_parse(text), place)


@cache
def _parse(text):
    """Names become strings first, since `pump.1` is no name to Python."""
    quoted = NAME.sub(lambda word: word[0] if word[0] in FUNCTIONS else repr(word[0]), text)
    return ast.parse(quoted.strip(), mode="eval").body


def _value(node, place):
    match node:
        case ast.Constant(str(name)):
            return place.level(name)
        case ast.Constant(typed):
            return number(typed)
        case ast.UnaryOp(op, operand):
            function, operands = OPERATORS[type(op)], [operand]
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
            function, operands = OPERATORS[type(op)], [left, right]
        case ast.Call(ast.Name(name), operands):
            function = FUNCTIONS[name]
        case _:
            raise NotImplementedError(ast.unparse(node))
    values = [_value(operand, place) for operand in operands]
    try:
        result = function(*values)
        return result if result in (INFINITY, -INFINITY) else Fraction(result)
    except (ArithmeticError, TypeError, ValueError) as error:  # x/0, a complex root, NaN
        raise UndefinedError(ast.unparse(node)) from error
