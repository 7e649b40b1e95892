"""Reads and checks the TOML config, and the instruments and sessions that the operator adds later."""

from venue.config.advice import warnings
from venue.config.errors import ConfigError, Problem
from venue.config.instruments import build_instrument
from venue.config.loader import load, loads
from venue.config.schema import FaultEntry, InstrumentEntry, SessionEntry
from venue.config.sessions import build_fault, build_session

__all__ = [
    "ConfigError",
    "FaultEntry",
    "InstrumentEntry",
    "Problem",
    "SessionEntry",
    "build_fault",
    "build_instrument",
    "build_session",
    "load",
    "loads",
    "warnings",
]
