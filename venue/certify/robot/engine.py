"""The built-in client's FIX session layer, on simplefix. It shares nothing with the venue's."""

import re
import socket
from collections.abc import Callable, Sequence
from time import monotonic
from typing import Final

from venue.client.message import Message, encode, timestamp
from venue.client.names import FIXT11

Fields = Sequence[tuple[int, str]]

_HEARTBEAT: Final = 3
_HEAD: Final = re.compile(rb"8=FIX[^\x01]*\x019=([0-9]+)\x01")
_SESSION_TYPES: Final = "012345A"


class Engine:
    """`deliver` gets each application message, and `lose` is told when market data may have been missed."""

    def __init__(self, address: tuple[str, int], name: str, version: str, defect: str) -> None:
        self._address, self._name, self._version, self._defect = address, name, version, defect
        self.socket: socket.socket | None = None
        self.deliver: Callable[[Message], None] = lambda _: None
        self.lose: Callable[[bool], None] = lambda _: None  # True after a new logon, False after a gap fill
        self._next_in = self._next_out = 1
        self._sent: dict[int, tuple[str, Fields, str]] = {}
        self._buffer = b""
        self._gap_end = 0
        self._last_in = self._last_out = 0.0
        self._is_testing = self._is_leaving = False

    def logon(self, numbers: str) -> None:
        self.close()
        self.socket = socket.create_connection(self._address, timeout=10)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._buffer, self._gap_end, self._is_testing, self._is_leaving = b"", 0, False, False
        self._last_in = monotonic()
        fields = [(98, "0"), (108, str(_HEARTBEAT))]
        if numbers == "reset" or self._next_out == 1 or self._defect == "resets-on-reconnect":
            self._next_in = self._next_out = 1
            self._sent.clear()
            fields.append((141, "Y"))
        self.send("A", fields + ([(1137, "9")] if self._version == FIXT11 else []))

    def logout(self) -> None:
        self._is_leaving = True
        self.send("5", [])

    def close(self) -> None:
        if self.socket is not None:
            self.socket.close()
            self.socket = None

    def send(self, msg_type: str, fields: Fields) -> None:
        if msg_type not in _SESSION_TYPES:
            self._sent[self._next_out] = msg_type, fields, timestamp()
        self._next_out += 1
        self._write(msg_type, self._next_out - 1, fields)

    def _write(self, msg_type: str, number: int, fields: Fields) -> None:
        header = [(49, self._name), (56, "VENUE"), (34, str(number)), (52, timestamp())]
        self._last_out = monotonic()
        try:
            if self.socket is not None:
                self.socket.sendall(encode(self._version, msg_type, [*header, *fields]))
        except OSError:
            self.close()

    def keep_time(self) -> None:
        now = monotonic()
        if self.socket is None:
            return
        if now - self._last_in > 1.2 * _HEARTBEAT and not self._is_testing:
            self._is_testing = True
            self.send("1", [(112, "STILL-THERE")])
        elif now - self._last_out >= _HEARTBEAT and self._defect != "no-heartbeats":
            self.send("0", [])

    def read(self) -> None:
        """Call it when the socket is readable."""
        try:
            data = self.socket.recv(65536) if self.socket else b""
        except OSError:
            data = b""
        if not data:
            self.close()
        self._buffer += data
        while (head := _HEAD.search(self._buffer)) and len(self._buffer) >= (end := head.end() + int(head[1]) + 7):
            raw, self._buffer = self._buffer[head.start() : end], self._buffer[end:]
            if raw[-4:-1] == b"%03d" % (sum(raw[:-7]) % 256) or self._defect == "skips-checksum":
                self._last_in, self._is_testing = monotonic(), False
                self._sequence(Message.parse(raw))

    def _sequence(self, message: Message) -> None:
        """A message beyond a gap is dropped, since the open-ended ResendRequest brings it again."""
        number = int(message[34])
        if message.type in "2A5" and message.get(43) != "Y":
            self._act_at_once(message)
        if number > self._next_in and self._defect != "ignores-gaps":
            if self._next_in > self._gap_end:
                self._gap_end = number
                self.send("2", [(7, str(self._next_in)), (16, "0")])
            return
        if number < self._next_in and self._defect != "double-counts-duplicates":
            return
        self._next_in = max(self._next_in, int(message[36]) if message.type == "4" else number + 1)
        if message.type == "4":
            self.lose(False)
        elif message.type == "1":
            self.send("0", [(112, message[112])])
        elif message.type not in _SESSION_TYPES:
            self.deliver(message)

    def _act_at_once(self, message: Message) -> None:
        if message.type == "A":
            self.lose(True)
        elif message.type == "5":
            if not self._is_leaving:
                self.send("5", [])
            self._is_leaving = True
        elif self._defect != "ignores-resend-request":
            self._resend(int(message[7]))

    def _resend(self, first: int) -> None:
        for number in [*(each for each in self._sent if each >= first), self._next_out]:
            if number > first:
                self._write("4", first, [(43, "Y"), (122, timestamp()), (123, "Y"), (36, str(number))])
            if number in self._sent:
                msg_type, fields, sent_at = self._sent[number]
                self._write(msg_type, number, [(43, "Y"), (122, sent_at), *fields])
            first = number + 1
