"""A guess at the figures of untried designs. It only chooses which to try, and is never shown."""

import numpy as np

from msrel.ugf.levels import Array

_REMEMBERED = 256  # the latest designs
_NOISE = 0.01


class Forecast:
    """Kernel ridge regression: a sum over the traits, and a correction from like designs."""

    def __init__(self) -> None:
        self._learnt: list[tuple[Array, Array]] = []
        self._is_fitted = False

    def learn(self, vectors: Array, rows: Array) -> None:
        self._learnt.append((vectors, rows))
        self._is_fitted = False

    def rows(self, vectors: Array) -> Array:
        if not self._is_fitted:
            self._fit()
        varied = vectors[:, self._varied] - self._centre
        rows: Array = self._likeness(varied) @ self._weights + self._mean
        return rows

    def _fit(self) -> None:
        vectors, rows = (
            np.concatenate(each)[-_REMEMBERED:] for each in zip(*self._learnt, strict=True)
        )
        self._learnt, self._is_fitted = [(vectors, rows)], True
        self._varied = (vectors != vectors[0]).any(axis=0)
        self._centre = vectors[:, self._varied].mean(axis=0)
        self._known = vectors[:, self._varied] - self._centre
        self._squares = (self._known**2).sum(axis=1)
        self._spread = float(self._squares.mean()) or 1.0
        rows = _finite(rows)
        self._mean = rows.mean(axis=0)
        likeness = self._likeness(self._known) + _NOISE * np.eye(len(rows))
        self._weights = np.linalg.solve(likeness, rows - self._mean)

    def _likeness(self, vectors: Array) -> Array:
        products = vectors @ self._known.T
        distances = (vectors**2).sum(axis=1)[:, None] + self._squares - 2 * products
        likeness: Array = products / self._spread + np.exp(distances / (-2 * self._spread))
        return likeness


def _finite(rows: Array) -> Array:
    """What is undefined or infinite counts as the worst that was seen."""
    finite = np.abs(rows) < 1e200
    worst = np.where(finite, rows, -np.inf).max(axis=0)
    return np.where(finite, rows, np.where(finite.any(axis=0), worst, 0))
