"""Wording that many messages share."""

from collections.abc import Iterable, Sequence

_LONGEST_QUOTE = 60
_LONGEST_LIST = 6
_DECISIONS = ("from", "one_of", "between", "order", "place", "topology")


def closest(word: str, candidates: Iterable[str], cutoff: float = 0.7) -> str | None:
    """The candidate that `word` is most likely a slip for.

    >>> closest("pmup", ["pump", "valve"]), closest("tank", ["pump", "valve"])
    ('pump', None)
    """
    from difflib import get_close_matches

    folded = {candidate.casefold(): candidate for candidate in candidates}
    word = word.strip().casefold()[:_LONGEST_QUOTE]
    if word in folded:
        return folded[word]
    matches = get_close_matches(word, folded, 1, cutoff)
    return folded[matches[0]] if matches else None


def suggest(word: str, candidates: Sequence[str], otherwise: str = "") -> str:
    """The advice for a word that is none of the candidates."""
    if match := closest(word, candidates):
        return f"did you mean {match!r}?"
    return otherwise or f"use {listed(candidates, 'or', most=30)}"


def forgotten_choose(key: str, value: object) -> str:
    """The advice for an entry that would be a decision if it stood in a `choose`; else none."""
    if key.lower() in _DECISIONS and isinstance(value, list | dict):
        return f"to leave this open, write {{choose: {{{key}: ...}}}}"
    return ""


def quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")


def listed(words: Sequence[str], conjunction: str = "and", most: int = _LONGEST_LIST) -> str:
    shown = [quoted(word) for word in words[:most]]
    if len(words) > most:
        shown.append(f"{len(words) - most:,} more")
    return f"{', '.join(shown[:-1])} {conjunction} {shown[-1]}" if shown[1:] else "".join(shown)
