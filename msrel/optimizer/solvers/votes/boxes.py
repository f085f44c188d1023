"""Branch and bound over boxes of tunings.

A pattern whose score keeps its sign all over a box counts as it falls, and any other at its best.
A box goes if even so it cannot win; else it is halved along the dial that most rests on.
"""

import math

import numpy as np

from msrel.optimizer.control import Control
from msrel.optimizer.solvers.votes.sheet import AIM, RISK
from msrel.optimizer.solvers.votes.tuning import Tuning
from msrel.ugf.levels import Array

_CELLS_AT_ONCE = 2**18
_ROWS_A_BOX = 2  # the work on a box, as that on so many single tunings
_BATCH_WORK, _ENGINE_WORK = 1e5, 2e6  # on a batch however small, and on an evaluation


class Boxes:
    """Those that may yet hold a better design. The last to be made are taken first.

    A box is a row: its lowest position, its highest, and a loss that nothing in it is below.
    """

    def __init__(self, tuning: Tuning, most_at_once: int) -> None:
        self.tuning, sheet = tuning, tuning.sheet
        lasts = sheet.dials.lasts
        self._waiting = [np.hstack([0 * lasts, lasts, sheet.ideal[AIM]])[None]]
        self._at_once = min(max(_CELLS_AT_ONCE // sheet.row_work, 8), most_at_once)

    def floor(self) -> float:
        """Of the loss in all that are left; inf if none is."""
        return min((float(boxes[:, -1].min()) for boxes in self._waiting), default=math.inf)

    def search(self, work: float, control: Control) -> float:
        """Goes on for about that much work, and returns how much it did."""
        done = 0.0
        while self._waiting and done < work and not control.expired():
            done += self._divide(*np.hsplit(self._taken()[:, :-1], 2))
        return done

    def _taken(self) -> Array:
        taken, room = [], self._at_once
        while room and self._waiting:
            boxes = self._waiting.pop()
            if len(boxes) > room:
                self._waiting.append(boxes[room:])
            taken.append(boxes[:room])
            room -= len(taken[-1])
        return np.vstack(taken)

    def _divide(self, lows: Array, highs: Array) -> float:
        sheet = self.tuning.sheet
        work = _BATCH_WORK + _ROWS_A_BOX * len(lows) * sheet.row_work
        low_slots, high_slots = sheet.dials.slots(lows), sheet.dials.slots(highs)
        floors, open_patterns = sheet.floors(low_slots, high_slots)
        kept = np.flatnonzero(self.tuning.may_win(floors))
        doubts = sheet.doubts(low_slots[kept], high_slots[kept], open_patterns[kept])
        is_even = ~doubts.any(axis=1)
        if (uneven := kept[~is_even]).size:
            boxes = np.column_stack([lows, highs, floors[:, AIM]])[uneven]
            self._waiting.append(_halved(boxes, doubts.argmax(axis=1)[~is_even]))
        return work + _ENGINE_WORK * self._offer(highs[kept[is_even]], floors[kept[is_even]])

    def _offer(self, positions: Array, figures: Array) -> int:
        """The best first, for as long as any may win; the engine has the last word on each."""
        offers = 0
        while len(positions):
            best = np.lexsort((figures[:, RISK], figures[:, AIM]))[0]
            self.tuning.offer(positions[best])
            offers += 1
            kept = self.tuning.may_win(figures) & (figures != figures[best]).any(axis=1)
            positions, figures = positions[kept], figures[kept]
        return offers


def _halved(boxes: Array, dials: Array) -> Array:
    lower = 2 * np.arange(len(boxes))
    halves, high_ends = boxes.repeat(2, axis=0), dials + boxes.shape[1] // 2
    middles = np.floor((halves[lower, dials] + halves[lower, high_ends]) / 2)
    halves[lower, high_ends], halves[lower + 1, dials] = middles, middles + 1
    return halves
