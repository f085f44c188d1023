"""`msrel bounds` against the theorems written out in exact fractions, and the enumerated truth."""

import json
import math
import random
from fractions import Fraction
from itertools import combinations

import pytest

import msrel
from msrel.analysis.window_bounds import window_bounds
from msrel.analysis.window_line import line_of
from msrel.analysis.window_weights import last_borders
from msrel.ugf.budget import Budget

CHANCES = ["0.5", "0.9", "0.99", "0.2", "0.75", "0.999999999999", "1e-12", "1", "0"]


def line(p, k, m, weights=None, **more):
    names = [f"c{place}" for place in range(len(p))]
    rule = {"k": k, "m": m, "of": names} | ({"weights": weights} if weights else {})
    elements = {name: {"reliability": each} for name, each in zip(names, p, strict=True)}
    return {"elements": elements, "system": {"k_within_m": rule}} | more


def random_line(seed):
    rng = random.Random(seed)
    n = rng.randint(1, 11)
    m = rng.randint(1, min(n, 5))
    w = rng.choices(rng.choice([[1], [1], [1, 2, 3, 4, 5], [2, 7, 10], [1, 6, 6]]), k=n)
    k = rng.randint(1, max(sum(w[at : at + m]) for at in range(n - m + 1)))
    return rng.choices(rng.choice([CHANCES, CHANCES[:5], CHANCES[5:6]]), k=n), k, m, w


def truth(p, k, m, w):
    alive = {(): Fraction(1)}
    for works, weight in zip(p, w, strict=True):
        alive = {
            (*past, lost): chance * share
            for past, chance in alive.items()
            for lost, share in ((0, works), (weight, 1 - works))
            if sum((*past, lost)[-m:]) < k
        }
    return sum(alive.values())


def leaders(k, m, w, border):
    cuts = (
        cut
        for start in range(max(border - m + 1, 0), border)
        for size in range(2, m + 1)
        for cut in combinations(range(start, start + m), size)
        if cut[0] < border <= cut[-1] and k <= sum(w[j] for j in cut) < k + min(w[j] for j in cut)
    )
    return {max((w[j], j) for j in cut if j < border)[1] for cut in cuts}


def theorems(p, k, m, w):
    def below(limit, start, stop):
        return truth(p[start:stop], limit, m, w[start:stop]) if limit > 0 else 0

    first = {m - 2: 1, m - 1: below(k, 0, m)}
    second, upper = dict(first), first[m - 1]
    for i in range(m, len(p)):
        a, q = i - m, 1 - p[i]
        safe, room = below(k, a + 1, i), below(k - w[i], a + 1, i)
        tail = p[a] * room + (1 - p[a]) * below(k - max(w[a], w[i]), a + 1, i)
        second[i] = first[i] = p[i] * first[i - 1] + q * first[i - 2] * tail
        if i > m:
            ends = p[a] * p[i - 1]
            inner = ends * below(k - 1, a + 1, i - 1) + (1 - ends) * below(k - 2, a + 1, i - 1)
            tail = p[a - 1] * room + (1 - p[a - 1]) * inner
            second[i] = p[i] * second[i - 1] + q * second[i - 3] * tail
        turned_on = math.prod(p[j] for j in leaders(k, m, w, a + 1))
        upper *= 1 - q * (safe - room) * turned_on / safe if safe else 0
    return first[len(p) - 1], second[len(p) - 1] if set(w) == {1} and m > 1 else None, upper


def sides(value):
    return pytest.approx((float(value), float(1 - value)), rel=1e-11, abs=0)


@pytest.mark.parametrize("seed", range(200))
def test_bounds_follow_the_theorems_and_hold_the_truth(seed):
    typed, *rule = random_line(seed)
    found = window_bounds(msrel.load(line(typed, *rule)))
    p = list(map(Fraction, typed))
    (lower, lower2, upper), exact = theorems(p, *rule), truth(p, *rule)
    assert max(lower, lower2 or 0) <= exact <= upper
    assert (found.lower, found.upper, found.exact) == (sides(lower), sides(upper), sides(exact))
    assert found.lower2 == (None if lower2 is None else sides(lower2))


@pytest.mark.parametrize("seed", range(60))
def test_leaders_are_those_of_the_listed_cut_sets(seed):
    rng = random.Random(seed)
    m, w = rng.randint(3, 7), rng.choices(rng.sample(range(1, 13), 3), k=16)
    k = rng.randint(2, sum(w[:m]))
    last = last_borders(line_of(msrel.load(line([0.9] * 16, k, m, w))), Budget())
    for border in range(1, 16 - m + 1):
        assert {j for j in range(border) if last[j] >= border} == leaders(k, m, w, border)


# The row n = 5, m = 3, k = 3 of Aksoy's Table 4.1: 0.8609, 0.8629 and 0.8918.
PRINTED = line([1 - 2**-i for i in range(1, 6)], 3, 3, [1, 1, 2, 3, 2])


def run(cli, *arguments, model=PRINTED):
    return cli("bounds", "-", *arguments, stdin=json.dumps(model))


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["--demand", "1"],
        ["--demand", "{0.5: 0.5, 1: 0.5}"],
        ["--set", "type=time"],
        ["--set", "elements.c0={states: {0: 0.5, 7: 0.5}}"],
        ["--set", "elements.c0={failure_rate: 0.693147}", "--time", "1"],
        [
            "--set",
            "system.k_within_m.weights=[.1, .1, .2, .3, .2]",
            "--set=system.k_within_m.k=.25",
        ],
    ],
)
def test_a_printed_row_however_it_is_spelt(cli, arguments):
    [record] = run(cli, "--format", "json", *arguments).records
    figures = [record[key] for key in ("lower", "availability", "upper")]
    assert figures == pytest.approx([0.8609, 0.8629, 0.8918], abs=5e-5)
    assert record["lower2"] is record["lower2_complement"] is None


def test_pages_round_outwards(cli):
    lines = run(cli).lines
    assert "Lower bound LB1 0.860881 0.139119" in lines
    assert "Upper bound UB 0.891759 0.108241" in lines
    assert "0.860881 |" in run(cli, "--format", "markdown").out
    assert run(cli, "--format", "csv").out.startswith("file,name,lower,lower2,upper,")


def test_a_wide_window_has_bounds_but_no_exact_value(cli):
    [record] = run(cli, "--format", "json", model=line([0.99] * 1000, 30, 100)).records
    one_window = sum(math.comb(100, j) * 0.01**j * 0.99 ** (100 - j) for j in range(30, 101))
    assert record["availability"] is None
    assert one_window < record["upper_complement"] < record["lower2_complement"]
    assert record["lower2_complement"] < record["lower_complement"] < 901 * one_window


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("system.k_within_m.circular=true", "not a ring"),
        ("system.k_within_m.mode=G", "mode F"),
        ("system={series: [c0, c1, c2, c3, c4]}", "one `k_within_m` block"),
        ("system.k_within_m.of.0={series: [c0, c1]}", "not blocks"),
        ("elements.c1={states: {0: 0.1, 1: 0.1, 2: 0.8}}", "'c1' has 3"),
        ("elements.c1={given: c0, cases: [{states: {0: 0.1, 1: 0.9}}]}", "'c1' is not one"),
        ("ccgs={storm: {probability: 0.1}}", "common causes"),
        ("demand={at_most: 0}", "better performance"),
        ("demand=2", "only then"),
        ("demand=0", "only then"),
        ("demand=[1, 2]", "only then"),
    ],
)
def test_refuses_what_the_bounds_do_not_cover(cli, setting, words):
    done = run(cli, "--set", setting)
    assert (done.code, done.out) == (2, "")
    assert words in " ".join(done.err.split())


def test_weights_with_too_many_digits_reach_a_limit(cli):
    done = run(cli, "--set", "system.k_within_m.weights.0=1.000000000001")
    assert done.code == 3
    assert "fewer digits" in " ".join(done.err.split())
