"""A file for each family of laws. Every file here is imported."""
