"""Turns a file into text, however an editor or a spreadsheet saved it."""

import codecs
import re
from pathlib import Path
from typing import Final

from venue.config.errors import ConfigError, Problem

# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
_MARKS: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
WORKBOOKS: Final = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_text(path: Path) -> str:
    """Raises OSError if the file can't be opened, and ConfigError if it is not text."""
    data = path.read_bytes()
    if data.startswith(WORKBOOKS):
        raise ConfigError([Problem((), "it is a workbook or an archive; save it as CSV or plain text", str(path))])
    encoding = encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        message = f"byte 0x{data[error.start]:02X} is not {encoding} text; save the file as UTF-8"
        raise ConfigError([Problem((), message, str(path), line)]) from None


def tidy(text: str) -> str:
    """Drops byte-order marks and DOS's end-of-file mark, and makes every line end alike."""
    return re.sub(r"\r\r\n|\r\n?", "\n", text.lstrip("\ufeff").removesuffix("\x1a"))


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    if head.count(0) > len(head) // 4:  # ASCII in UTF-16 is half zeros
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Reading as Windows-1252 would hide that a file is damaged UTF-8, or has whole words in another alphabet.
        western = data.decode("utf-8", "ignore").isascii() and not re.search(rb"[\xc0-\xff]{4}", data)
        return "windows-1252" if western else "utf-8"
    return "utf-8"
