"""Questions put to the engine, other than the figures of a model."""
