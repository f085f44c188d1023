"""The words of the model format that this version cannot evaluate. Each is refused by name."""

MODEL_KEYS = ("catalog", "optimize")
BLOCK_KEYS = (
    "network",
    "voting",
    "classifier",
    "software",
    "choose",
)
