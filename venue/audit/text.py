"""Spells what the journal holds as text that is safe to show, and from which the original can be had again."""

import re
from functools import lru_cache

from venue.market.calendar import SECOND, show_time

# Controls, line separators, marks that reorder text, bytes that are not UTF-8, and a backslash that reads as an escape.
_UNSAFE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\udc80-\udcff]|\\(?=x[0-9a-f]{2})")


def _escape(match: re.Match[str]) -> str:
    return "".join(f"\\x{byte:02x}" for byte in match[0].encode(errors="surrogateescape"))


def plain(value: str | bytes) -> str:
    r"""One line, in which each `\xNN` stands for that byte and all else for itself."""
    text = value if isinstance(value, str) else value.decode(errors="surrogateescape")
    return text if text.isprintable() and "\\" not in text else _UNSAFE.sub(_escape, text)


def plain_fix(message: bytes) -> str:
    """As `plain`, with `|` for SOH. A real `|` is escaped, so that no value can pass for two fields."""
    return "|".join([plain(field).replace("|", r"\x7c") for field in message.split(b"\x01")])


def stamp(time: int) -> str:
    """Central European, always to the microsecond."""
    seconds, rest = divmod(time, SECOND)
    start, offset = _second(seconds)
    return f"{start}.{rest // 1000:06}{offset}"


@lru_cache(maxsize=1024)
def _second(seconds: int) -> tuple[str, str]:
    text = show_time(seconds * SECOND)
    return text[:19], text[19:]
