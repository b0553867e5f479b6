"""Turns the benchmark and the accuracy sweep into tables and figures."""
