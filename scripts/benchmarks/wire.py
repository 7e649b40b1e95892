"""FIX 4.4 bytes for the benchmarks, made far quicker than `venue.client` makes them."""

import itertools


class Encoder:
    def __init__(self, name: str) -> None:
        self.name = name
        self._numbers = itertools.count(1)

    def encode(self, msg_type: str, fields: str, now: str) -> bytes:
        text = f"35={msg_type}|34={next(self._numbers)}|49={self.name}|56=VENUE|52={now}|{fields}|"
        start = f"8=FIX.4.4|9={len(text)}|{text}".replace("|", "\x01").encode()
        return start + b"10=%03d\x01" % (sum(start) % 256)
