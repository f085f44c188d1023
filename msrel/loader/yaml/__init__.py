"""YAML text to a tree of what was typed, and back."""
