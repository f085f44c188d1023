"""The families of blocks. To add one, write a file with its `FAMILIES` and list it here."""

from msrel.loader.blocks import bridge, combination, formula, resource_limited

FAMILIES = (
    *combination.FAMILIES,
    *formula.FAMILIES,
    *bridge.FAMILIES,
    *resource_limited.FAMILIES,
)
