"""A TCP connection that carries whole FIX messages."""

import re
import socket
import ssl
import time
from typing import Final

from venue.client.errors import Disconnected, Unreachable

_START: Final = re.compile(rb"8=FIX[^\x01]{1,8}\x019=([0-9]{1,9})\x01")
_LONGEST_START: Final = 26
_CHECKSUM_BYTES: Final = len(b"10=000\x01")


class Connection:
    def __init__(self, host: str, port: int, timeout: float, tls: ssl.SSLContext | None = None) -> None:
        self.address = f"{host}:{port}"
        try:
            self.socket = socket.create_connection((host, port), timeout)
        except (OSError, UnicodeError) as error:
            cause = getattr(error, "strerror", None) or error
            raise Unreachable(
                f"can't reach a venue at {self.address} ({cause}); start one with `venue serve`, or check the address"
            ) from None
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if tls is not None:
            try:
                self.socket = tls.wrap_socket(self.socket, server_hostname=host)
            except OSError as error:
                self.socket.close()
                advice = "check that the venue's config has [tls], and that the context trusts its certificate"
                raise Unreachable(f"no TLS with {self.address} ({error}); {advice}") from None
        self._timeout = timeout
        self._buffer = bytearray()

    def write(self, data: bytes) -> None:
        try:
            self.socket.settimeout(self._timeout)
            self.socket.sendall(data)
        except OSError as error:
            raise self._lost(error) from None

    def read(self, timeout: float) -> bytes | None:
        """The next message, or None if no whole one arrives in time."""
        deadline = time.monotonic() + timeout
        while (frame := self._take()) is None:
            try:
                self.socket.settimeout(max(0.0, deadline - time.monotonic()))
                data = self.socket.recv(65536)
            except (TimeoutError, BlockingIOError, ssl.SSLWantReadError):
                return None
            except OSError as error:
                raise self._lost(error) from None
            if not data:
                raise Disconnected(f"{self.address} closed the connection")
            self._buffer += data
        return frame

    def close(self) -> None:
        self.socket.close()

    def _take(self) -> bytes | None:
        # Framing goes by BodyLength(9), since a data field may hold anything, a CheckSum(10) included.
        start = _START.match(self._buffer)
        if start is None:
            if len(self._buffer) >= _LONGEST_START:
                raise Disconnected(
                    f"{self.address} sent {bytes(self._buffer[:40])!r}, which is not FIX; check the port"
                )
            return None
        end = start.end() + int(start[1]) + _CHECKSUM_BYTES
        if len(self._buffer) < end:
            return None
        frame = bytes(self._buffer[:end])
        del self._buffer[:end]
        return frame

    def _lost(self, error: OSError) -> Disconnected:
        return Disconnected(f"lost the connection to {self.address} ({error.strerror or error})")


def is_intact(frame: bytes) -> bool:
    """Whether BodyLength(9) and CheckSum(10) fit the message."""
    return frame.endswith(b"\x0110=%03d\x01" % (sum(frame[:-_CHECKSUM_BYTES]) % 256))
