"""The figures of a result that are treated alike, by name."""

COMPLEMENTS = {"availability": "unavailability", "unavailability": "availability"}
MORE_IS_BETTER = ("availability", "mean_up_time", "mean_time_to_failure")
OF_PERFORMANCE = ("mean_performance", "conditional_mean")  # the type says which way is better
OF_PRICE = ("deficiency_cost", "total_cost")  # these add up over a plan, as cost does
OF_CYCLES = ("failure_frequency", "mean_up_time", "mean_down_time")
OF_LIFETIME = ("mean_time_to_failure",)
