"""The words of the model format that this version cannot evaluate. Each is refused by name."""

MODEL_KEYS = ("catalog", "optimize")
ELEMENT_KEYS = ("markov", "continuous")
BLOCK_KEYS = (
    "network",
    "voting",
    "classifier",
    "software",
    "choose",
)
MEASURES = ("failure_frequency", "mean_up_time", "mean_down_time")
