"""Voting, by equations 6.86 and 6.87 of Levitin's book, as they stand."""

from tests.oracle.numbers import INFINITY, ONE, number
from tests.oracle.registry import block


def is_up(level):
    return level not in (0, INFINITY, -INFINITY)


def can_answer(unit, place):
    return "needs" not in unit or is_up(place.level(unit["needs"]))


def _side(value, key):
    return number(value[key] if isinstance(value, dict) else value)


def _answer(unit, truth, place):
    """True accepts, False rejects and None abstains."""
    if not can_answer(unit, place):
        return None
    wrong = number(unit["false_reject" if truth else "false_accept"])
    silent = _side(unit.get("abstain", 0), "if_true" if truth else "if_false")
    return place.draw({truth: 1 - wrong - silent, not truth: wrong, None: silent})


def _vote(spec, place):
    prior = number(spec.get("prior", 0.5))
    truth = place.draw({True: prior, False: 1 - prior})
    return truth, [_answer(unit, truth, place) for unit in spec["units"]]


def _decision(spec, answers):
    cast = [
        (_side(unit.get("weight", 1), "accept"), _side(unit.get("weight", 1), "reject"), answer)
        for unit, answer in zip(spec["units"], answers, strict=True)
        if answer is not None
    ]
    if not sum(accept + reject for accept, reject, _ in cast):
        return None
    support = sum(accept for accept, _, answer in cast if answer)
    against = sum(reject for _, reject, answer in cast if not answer)
    return support >= number(spec["threshold"]) * (support + against)


@block("voting")
def voting(spec, place):
    truth, answers = _vote(spec, place)
    return ONE if _decision(spec, answers) is truth else place.failed


@block("decision_time")
def decision_time(spec, place):
    """Not a key of the format: its mean is the detail of a `voting` block with the same value."""
    _, answers = _vote(spec, place)
    times = [number(unit["time"]) for unit in spec["units"]]

    def decision(now, later):
        known = [a if time <= now else later for a, time in zip(answers, times, strict=True)]
        return _decision(spec, known)

    return min(now for now in times if decision(now, True) is decision(now, False))
