"""Prices, amounts and percentages are integers with eight implied decimals. No float touches money."""

import re
from typing import Final

DECIMALS: Final = 8
MAX_DIGITS: Final = 18
SCALE: Final = 100_000_000
WHOLE: Final = 100 * SCALE  # a hundred per cent

_NUMBER: Final = re.compile(r"(-?)([0-9]*)(?:\.([0-9]*))?")


def parse(text: str) -> int:
    """Reads a decimal exactly. The ValueError says what is wrong with it."""
    match = _NUMBER.fullmatch(text)
    if match is None or not (match[2] or match[3]):
        raise ValueError(f"{text!r} is not a number; write digits with an optional point, such as 10.25")
    whole, fraction = match[2].lstrip("0"), (match[3] or "").rstrip("0")
    if len(fraction) > DECIMALS:
        raise ValueError(f"{text!r} has more than {DECIMALS} decimals; round it")
    if len(whole) + len(fraction) > MAX_DIGITS:
        raise ValueError(f"{text!r} has more than {MAX_DIGITS} digits; use a smaller number")
    value = int(whole + fraction.ljust(DECIMALS, "0"))
    return -value if match[1] else value


def show(value: int) -> str:
    """The shortest exact spelling, never with an exponent."""
    whole, fraction = divmod(abs(value), SCALE)
    text = f"{whole}.{fraction:08}".rstrip("0") if fraction else str(whole)
    return "-" + text if value < 0 else text


def average(total: int, count: int) -> int:
    """Rounds half up at the eighth decimal."""
    return (2 * total + count) // (2 * count) if count else 0


def band(reference: int, percent: int) -> tuple[int, int]:
    """The lowest and highest price within `percent` of the reference, bounds included."""
    width = reference * percent // WHOLE
    return reference - width, reference + width
