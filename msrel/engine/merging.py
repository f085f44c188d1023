"""Finds the equal rows among many states."""

import numpy as np

from msrel.ugf.levels import Array

_KEY_BITS = 62
_FEW_ROWS = 64


def distinct_rows(rows: Array) -> tuple[Array, Array]:
    """The different rows, and where each given one is among them.

    Their order does not depend on that of the given rows, so that a set of states has one form.
    """
    if rows.dtype == object or len(rows) <= _FEW_ROWS:
        given = list(map(tuple, rows.tolist()))
        number = {row: place for place, row in enumerate(sorted(set(given)))}
        index, count = np.array([number[row] for row in given], dtype=np.intp), len(number)
    else:
        index, count = _numbered(np.ascontiguousarray(rows.T))
    examples = np.empty(count, dtype=np.intp)
    examples[index] = np.arange(len(rows))
    return rows.T.take(examples, axis=1).T, index


def _numbered(columns: Array) -> tuple[Array, int]:
    """Packs as many columns into a key as fit, ranks the keys, and goes on from the ranks."""
    if columns.dtype.kind == "f":
        columns = (columns.astype(float) + 0.0).view(np.int64)  # -0.0 has other bits
    elif columns.dtype == np.uint64:
        columns = columns.view(np.int64)
    ends = zip(columns.min(axis=1).tolist(), columns.max(axis=1).tolist(), strict=True)
    keys, span = np.zeros(columns.shape[1], dtype=np.int64), 1
    quick_bits = _KEY_BITS - keys.size.bit_length()  # leaves room for `_ranked` to tag the keys
    for column, (low, high) in zip(columns, ends, strict=True):
        digits, radix = column, high - low + 1
        if radix == 1:
            continue
        if span > keys.size and (span * radix) >> quick_bits:
            keys, span = _ranked(keys, span)
        if (span * radix) >> _KEY_BITS:
            (digits, radix), low = _ranked_by_order(column), 0
        keys *= radix
        keys += digits
        if low:
            keys -= low
        span *= radix
    return _ranked(keys, span)


def _ranked(keys: Array, span: int) -> tuple[Array, int]:
    """The rank of each key among the different ones, and their number. Keys are below `span`."""
    if span <= 8 * keys.size:
        taken = np.zeros(span, dtype=bool)
        taken[keys] = True
        present = taken.nonzero()[0]
        ranks = np.empty(span, dtype=np.intp)
        ranks[present] = np.arange(present.size)
        return ranks[keys], present.size
    bits = keys.size.bit_length()
    if (span << bits) >> _KEY_BITS:
        return _ranked_by_order(keys)
    tagged = (keys << bits) | np.arange(keys.size)  # sorting values is far faster than argsort
    tagged.sort()
    return _ranks(tagged >> bits, tagged & ((1 << bits) - 1))


def _ranked_by_order(keys: Array) -> tuple[Array, int]:
    order = keys.argsort()
    return _ranks(keys[order], order)


def _ranks(ascending: Array, order: Array) -> tuple[Array, int]:
    rises = np.zeros(order.size, dtype=np.intp)
    np.not_equal(ascending[1:], ascending[:-1], out=rises[1:])
    ranks = np.empty_like(rises)
    ranks[order] = rises.cumsum(out=rises)
    return ranks, int(rises[-1]) + 1
