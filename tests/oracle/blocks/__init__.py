"""A file for each family of blocks. Every file here is imported."""
