"""Results as text. Nothing here computes a figure or writes to a stream."""
