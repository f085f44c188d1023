"""A file for each family of blocks or laws. Every file here is imported."""
