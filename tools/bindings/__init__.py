"""Writes the bindings of each language from functions.toml."""
