"""The audit trail (M5), read from the journal alone: it needs no config and no lock."""
