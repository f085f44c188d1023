"""The area under a curve over time, from few batches of times."""

import math
from collections.abc import Callable

import numpy as np

from msrel.ugf.budget import NEGLIGIBLE
from msrel.ugf.levels import Array

_TOLERANCE = 1e-10  # of one panel, relative to the whole
_DEGREE = 16
_WIDEST = 4.0  # in the logarithm of time: a wider panel is split before it is sampled
_NARROWEST = 1e-10
_FARTHEST = 700.0
_EARLIEST = -48.0  # the logarithm of a share of a span that is too short to count

# Clenshaw-Curtis: values at the nodes give Chebyshev coefficients, and those give the integral.
_ANGLES = np.linspace(np.pi, 0, _DEGREE + 1)
_NODES = (np.cos(_ANGLES) + 1) / 2
_TO_COEFFICIENTS = np.linalg.inv(np.cos(np.outer(_ANGLES, np.arange(_DEGREE + 1)))).T
_MEANS = np.array([0 if k % 2 else 1 / (1 - k * k) for k in range(_DEGREE + 1)])


def area_under(survival: Callable[[Array], Array], log_scale: float) -> float:
    """From 0 to infinity, for a curve that never rises. Infinite if it does not come down.

    Panels are in the logarithm of time, spreading out from `log_scale`. Since the curve never
    rises, the ends of a panel enclose its area, and no drop can hide between samples.
    """
    offsets = 2.0 ** np.arange(12)
    edges = np.unique(np.clip(log_scale + np.r_[-offsets, 0, offsets], -_FARTHEST, _FARTHEST))
    *known, for_ever = survival(np.r_[np.exp(edges), math.inf])
    if for_ever or known[-1]:
        return math.inf
    logs, values = edges[None], np.array(known)[None]
    area = 0.0
    while logs.size:  # each row is cut into panels at its samples
        starts, ends = logs[:, :-1].ravel(), logs[:, 1:].ravel()
        highs, lows = values[:, :-1].ravel(), values[:, 1:].ravel()
        spans = np.exp(ends) - np.exp(starts)
        allowed = _TOLERANCE * (area + lows @ spans)
        settled = ((highs - lows) * spans <= allowed) | (ends - starts < _NARROWEST)
        area += (highs + lows)[settled] @ spans[settled] / 2
        starts, widths = starts[~settled], (ends - starts)[~settled]
        logs = starts[:, None] + widths[:, None] * _NODES
        values = np.empty_like(logs)
        values[:, 0], values[:, -1] = highs[~settled], lows[~settled]
        wanted = np.zeros(logs.shape, dtype=bool)
        wanted[:, _DEGREE // 2] = True
        wanted[widths <= _WIDEST, 1:-1] = True
        values[:, 1:-1] = 0
        if logs.size:
            values[wanted] = survival(np.exp(logs[wanted]))
        coefficients = (values * np.exp(logs)) @ _TO_COEFFICIENTS
        errors = np.abs(coefficients[:, -2:]).sum(axis=1) * widths
        done = (widths <= _WIDEST) & (errors <= allowed)
        area += coefficients[done] @ _MEANS @ widths[done]
        logs, values = logs[~done, :: _DEGREE // 2], values[~done, :: _DEGREE // 2]
    return float(area)


def area_between(curve: Callable[[Array], Array], start: float, end: float) -> float:
    """For a smooth curve of 0 or more. Panels crowd towards the start, where it may be steep."""
    starts = np.arange(_EARLIEST, 0, _WIDEST)
    width, area = _WIDEST, 0.0
    while starts.size and end > start:
        spans = (end - start) * np.exp(starts[:, None] + width * _NODES)
        values = curve(np.minimum(start + spans, end).ravel()).reshape(spans.shape)
        if np.isinf(values).any():
            return math.inf
        coefficients = (values * spans * width) @ _TO_COEFFICIENTS
        areas, errors = coefficients @ _MEANS, np.abs(coefficients[:, -2:]).sum(axis=1)
        allowed = _TOLERANCE * (area + np.abs(areas).sum()) + NEGLIGIBLE * (end - start)
        is_rough = (errors > allowed) & (width > _NARROWEST)
        area += areas[~is_rough].sum()
        width /= 2
        starts = np.append(starts[is_rough], starts[is_rough] + width)
    return float(area)
