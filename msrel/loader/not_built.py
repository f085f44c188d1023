"""The words of the model format that this version cannot evaluate. Each is refused by name."""

MODEL_KEYS = ("catalog", "optimize")
SYSTEM_TYPES = ("switch-flow", "switch-time")
ELEMENT_KEYS = ("markov", "continuous", "closes", "opens", "close_time", "open_time")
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
DEMAND_KEYS = ("closed", "open")
MEASURES = ("failure_frequency", "mean_up_time", "mean_down_time")
