"""The figures that blocks give beside their performance."""

from dataclasses import replace

import msrel
from msrel.model.blocks import Combination
from tests.loader.loading import mistake, model

# The greater of two is 3 with probability 0.75, so its mean is 2.25.
PAIR = """
elements: {a: {performance: 3, availability: 0.5, count: 2}}
system: {parallel: [a]}
"""


class WithPeak(Combination):
    def details(self):
        return {"peak": Combination(self.inputs, "max")}


def test_a_detail_is_the_mean_of_its_block_and_has_bounds():
    pair = replace(model(PAIR), system=WithPeak(("a.1", "a.2"), "parallel"))
    assert msrel.evaluate(pair).to_dict()["details"] == {"peak": 2.25}
    low, high = msrel.evaluate(pair, resolution=2).bounds["details.peak"]
    assert 1.5 <= low <= 2.25 <= high <= 3


def test_a_name_that_several_blocks_give_is_keyed_by_each():
    inline = WithPeak(("a.1",), "parallel", path=("system", "series", 1, "parallel"))
    both = replace(
        model(PAIR),
        blocks={"pair": WithPeak(("a.1", "a.2"), "parallel")},
        system=Combination(("pair", inline), "series"),
    )
    assert msrel.evaluate(both).details == {"pair.peak": 2.25, "system.series.1.peak": 1.5}


def test_a_limit_on_a_detail_that_no_block_gives_is_a_mistake():
    assert "no block in use gives" in mistake(PAIR + "require: {details.peak: {at_most: 1}}")
