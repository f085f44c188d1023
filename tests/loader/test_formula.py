import pytest

from msrel.model.blocks.formula import Constant, Operand
from tests.loader.loading import mistake, model

ELEMENTS = "elements: {a: {}, b: {}, p: {count: 2}, a-b: {}}\n"


def postfix(text):
    formula = model(f"{ELEMENTS}system: {{formula: '{text}'}}").system

    def word(step):
        if isinstance(step, Operand):
            return formula.inputs[step.position]
        return str(step.value) if isinstance(step, Constant) else f"{step.operator}:{step.arity}"

    return " ".join(map(word, formula.program)).replace(":2", "")


@pytest.mark.parametrize(
    ("text", "expected"),
    [  # The precedence is that of ordinary algebra, and of Python.
        ("a - b - 1e-1", "a b - 1/10 -"),
        ("a + b * a >= 2", "a b a * + 2 >="),
        ("-a ** b ** 2", "a b 2 ** ** neg:1"),
        ("a ** -b * 3", "a b neg:1 ** 3 *"),
        ("(a < b) < +1", "a b < 1 <"),
        ("MIN(p, floor(a / 2), `a-b`)", "p.1 p.2 a 2 / floor:1 a-b min:4"),
        ("max(p) + p.1", "p.1 p.2 max p.1 +"),
        ("(" * 3000 + "a" + ")" * 3000, "a"),
    ],
    ids=lambda text: text[:20],
)
def test_program(text, expected):
    assert postfix(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("a ^ 2", "**"),
        ("2a", "cannot stand there"),
        ("a b", "character 3"),
        ("a +", "nothing after it"),
        ("min(a", "never closed"),
        ("min()", "cannot stand there"),
        ("a)", "closes nothing"),
        ("abs(a, b)", "min() or max()"),
        ("0 < a < 2", "chains"),
        ("__import__(a)", "not a function"),
        ("a.real", "nothing is named"),
        ("min(p + 1, a)", "stands for 2"),
        ("a-b", "`a-b`"),
    ],
)
def test_mistake(text, words):
    assert words in mistake(f"{ELEMENTS}system: {{formula: '{text}'}}")
