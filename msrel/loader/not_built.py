"""The words of the model format that this version cannot evaluate. Each is refused by name."""

MODEL_KEYS = ("catalog", "optimize")
ELEMENT_KEYS = ("markov", "continuous")
BLOCK_KEYS = (
    "k_of_n",
    "consecutive",
    "combined",
    "k_within_m",
    "sliding_window",
    "network",
    "relay_line",
    "relay_network",
    "voting",
    "classifier",
    "software",
    "choose",
)
MEASURES = ("failure_frequency", "mean_up_time", "mean_down_time")
