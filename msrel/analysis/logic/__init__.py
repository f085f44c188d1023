"""Models of two-state elements as decision diagrams, for `structure` and `formula`."""
