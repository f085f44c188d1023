"""Design problems: models in which some values are left open.

`reading` turns the text into spaces (`space`, `template`, `kinds`), `designs` turns a value of
the whole space into a plain model, and `problem` checks it all.
"""
