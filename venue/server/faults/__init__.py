"""Faults that are put on a session on purpose, to test its client. docs/faults.md describes them."""
