import itertools
import math
from pathlib import Path

import pytest

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.solvers import lines
from tests.optimizer.line_problems import check_claims, claims_of

BOOK = Path(__file__).parents[2] / "examples" / "literature"
SEVEN = "[e1, e2, e3, e4, e5, e6, e7]"


def chances(count):
    return [round(0.5 + 0.45 * n / count, 3) for n in range(count)]


def window(count, decision="order", ring=False, **more):
    """It fails where two neighbours have nothing that works."""
    elements = {f"e{n}": {"availability": p} for n, p in enumerate(chances(count))}
    row = {"order": list(elements)} if decision == "order" else {"place": list(elements)} | decision
    return {
        "elements": elements,
        "system": {"sliding_window": {"size": 2, "circular": ring, "of": {"choose": row}}},
        "optimize": {"maximize": "availability"},
    } | more


def no_two_fail(order, ring=False):
    """By the recursion on whether the last one works, for each state of the first."""
    total = 0
    for first_works in True, False:
        up, down = (order[0], 0) if first_works else (0, 1 - order[0])
        for p in order[1:]:
            up, down = (up + down) * p, up * (1 - p)
        total += up + (down if first_works or not ring else 0)
    return total


def best_line(count):
    """Malon (1984): worst, best, third worst, third best, ..., second best, second worst."""
    rising = chances(count)
    half = [rising[n] if n % 2 == 0 else rising[-n] for n in range(count // 2)]
    other = [rising[n + 1] if n % 2 == 0 else rising[-n - 1] for n in range(count // 2)]
    return no_two_fail(half + other[::-1])


def solved(tree, **control):
    problem, control = Problem(msrel.load(tree)), Control(**control)
    return lines.solve(problem, control), control.best_score


def test_claims_hold_against_all_designs():
    claims = claims_of(range(30))
    assert claims["optimal"] >= 10
    assert claims["nothing"] >= 4


@pytest.mark.parametrize(
    ("file", "settings", "best"),
    [
        ("6.32-window-order", ["demand=8"], 0.788),
        ("6.34-window-equal-elements", [], 0.941),
        ("6.35-window-placement", [f"system.sliding_window.of.choose.place={SEVEN}"], 0.213),
        ("7.4-relay-line", ["system.relay_line.nodes.choose.max=1"], 0.596),  # printed: 0.592
    ],
)
def test_proves_the_best_of_levitins_examples(file, settings, best):
    optimum = msrel.optimize(msrel.load(BOOK / f"levitin-{file}.yaml", overrides=settings))
    assert optimum.optimal
    assert round(optimum.objective, 3) == best


def test_proves_the_known_best_order_of_a_run_of_two():
    outcome, best = solved(window(12))
    assert outcome.proven
    assert best.objective == pytest.approx(best_line(12), rel=1e-12)


def test_climbs_to_it_and_gives_a_bound_where_no_proof_fits(monkeypatch):
    monkeypatch.setattr(lines, "_CLIMBING_WORK", 3e8)
    outcome, best = solved(window(22))
    assert not outcome.proven
    assert best.objective == pytest.approx(best_line(22), rel=1e-12)
    assert best.objective < outcome.bound < 1


def test_a_ring_is_searched_with_one_thing_held():
    outcome, best = solved(window(7, ring=True))
    first, *others = chances(7)
    orders = itertools.permutations(others)
    assert outcome.proven
    assert best.objective == pytest.approx(max(no_two_fail((first, *x), True) for x in orders))


def test_keeps_the_digits_of_a_rare_failure():
    tree = window(6)
    tree["elements"] = {f"e{n}": {"unavailability": (n + 1) * 1e-10} for n in range(6)}
    outcome, best = solved(tree)
    pairs = (itertools.pairwise(each) for each in itertools.permutations(range(1, 7)))
    assert outcome.proven
    least = min(sum(map(math.prod, each)) for each in pairs) * 1e-20  # to the first order
    assert best.loss == pytest.approx(least, rel=1e-8, abs=0)


def test_proves_nothing_if_the_largest_shares_were_not_on_offer(monkeypatch):
    monkeypatch.setattr(lines.reading, "_MOST_SHARES", 20)
    outcome, _ = solved(window(5, {"into": 3}))
    assert outcome.design is not None
    assert (outcome.proven, outcome.bound) == (False, None)


@pytest.mark.parametrize("decision", ["order", {"into": 3}])
@pytest.mark.parametrize(
    "tie",
    [
        {"ccgs": {"fire": {"members": ["e0", "e3"], "probability": 0.2}}},
        {"ccgs": {"fire": {"members": ["e1", "e2"], "subsets": [0.1, 0.2]}}},
    ],
)
def test_steps_aside_where_things_fail_together(decision, tie):
    assert check_claims(msrel.load(window(4, decision, **tie))) == "nothing"


def test_steps_aside_where_a_named_order_is_used_twice():
    tree = window(4)
    row = tree["system"]["sliding_window"]
    tree["decisions"], row["of"] = {"row": row["of"]["choose"]}, "$row"
    assert check_claims(msrel.load(tree)) == "optimal"
    tree["system"] = {"sum": [tree["system"], "$row.1"]}
    assert check_claims(msrel.load(tree)) == "nothing"


def test_with_no_time_there_is_no_proof():
    assert not solved(window(12), time_limit=0)[0].proven
