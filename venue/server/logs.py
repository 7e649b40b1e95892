"""The log on standard error, and the latest notices, which the HTTP API shows."""

import sys
from collections import deque
from dataclasses import dataclass
from time import time_ns

import structlog

_KEPT = 500
_LONGEST = 4000


def configure() -> None:
    """Values are written as Python literals, so that a client's text can never forge a line."""
    structlog.configure(
        processors=[
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper(fmt="iso"),
            structlog.dev.ConsoleRenderer(colors=sys.stderr.isatty(), sort_keys=False, repr_native_str=True),
        ],
        logger_factory=structlog.WriteLoggerFactory(sys.stderr),
    )


@dataclass(frozen=True)
class Notice:
    number: int
    time: int  # on the wall clock
    level: str
    event: str
    about: str
    text: str


class Notices:
    def __init__(self) -> None:
        self.latest: deque[Notice] = deque(maxlen=_KEPT)
        self.count = 0
        self._log = structlog.get_logger()

    def add(self, level: str, event: str, about: str, text: str) -> None:
        self.count += 1
        notice = Notice(self.count, time_ns(), level, event, about[:200], text[-_LONGEST:])
        self.latest.append(notice)
        try:
            getattr(self._log, level)(event, about=notice.about, text=notice.text)
        except OSError:
            pass  # a full disk, or a closed pipe, under the log is no reason to stop trading
