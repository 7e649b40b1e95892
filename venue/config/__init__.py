"""Reads and checks the TOML config, and the instruments and sessions that the operator adds later."""

from venue.config.advice import warnings
from venue.config.errors import ConfigError, Problem
from venue.config.instruments import build_instrument
from venue.config.loader import load, loads
from venue.config.schema import InstrumentEntry, SessionEntry
from venue.config.sessions import build_session

__all__ = [
    "ConfigError",
    "InstrumentEntry",
    "Problem",
    "SessionEntry",
    "build_instrument",
    "build_session",
    "load",
    "loads",
    "warnings",
]
