"""The words of the model format that this version cannot evaluate. Each is refused by name."""

BLOCK_KEYS = (
    "network",
    "voting",
    "classifier",
    "software",
)
