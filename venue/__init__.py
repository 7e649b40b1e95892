"""A FIX trading venue simulator."""
