"""One FIX session of the generator: it numbers what goes out, and checks the frame and number of what comes in."""

from collections import deque
from socket import socket
from typing import Final, final

from librt.strings import BytesWriter
from mypy_extensions import i64

from venue.bench.workload import BenchError, Workload
from venue.fix import framing, values, wire

HEARTBEAT_SECONDS: Final = 30
_READ_BYTES: Final = 1 << 16
_LONGEST_MESSAGE: Final = 1 << 24


@final
class Line:
    def __init__(self, name: str, connection: socket, workload: Workload, is_trader: bool) -> None:
        self.name = name
        self.is_trader = is_trader
        self.is_logged_on = False
        self.is_leaving = False
        self.has_snapshot = False
        self.trades_seen = 0
        self.outstanding = 0  # requests that are not answered in full
        self.step = 0  # its place in the mix
        self.bids: deque[int] = deque()  # the numbers of its resting bids, oldest first
        self.unsent: deque[bytes] = deque()
        self.framer = framing.Framer(_LONGEST_MESSAGE)
        self._send = connection.send
        self._receive = connection.recv
        self._envelope = wire.Envelope(workload.version.encode())
        self._names = f"\x0149={name}\x0156={workload.target}\x0134=".encode()
        self._next_out = 1
        self._next_in: i64 = 1
        self._body = BytesWriter()
        self._batch = BytesWriter()

    def begin(self, msg_type: bytes, stamp: bytes) -> BytesWriter:
        """Starts a message. Write its fields to what this returns, then call `end`."""
        body = self._body
        body.truncate(0)
        body.write(b"35=")
        body.write(msg_type)
        body.write(self._names)
        wire.write_int(body, self._next_out)
        body.write(b"\x0152=")
        body.write(stamp)
        body.append(wire.SOH)
        self._next_out += 1
        return body

    def end(self) -> None:
        self._envelope.wrap(self._batch, self._body.getvalue())

    def flush(self) -> bool:
        """Never waits, so that an acceptor that does not read can't hold up the schedule. True if all is sent."""
        if len(self._batch) != 0:
            self.unsent.append(self._batch.getvalue())
            self._batch.truncate(0)
        while self.unsent:
            data = self.unsent[0]
            try:
                sent = self._send(data)
            except BlockingIOError:
                return False
            except OSError:
                sent = len(data)  # the next read tells why, perhaps with the acceptor's Logout
            if sent < len(data):
                self.unsent[0] = data[sent:]
                return False
            self.unsent.popleft()
        return True

    def read(self) -> None:
        try:
            data = self._receive(_READ_BYTES)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if len(data) != 0:
            self.framer.feed(data)
        elif self.is_leaving:
            self.is_logged_on = False
        elif self.is_logged_on:
            raise BenchError(f"{self.name}: the acceptor closed the connection; its log may say why")
        else:
            raise BenchError(
                f"{self.name}: the acceptor closed the connection at Logon; "
                "check --version, --comp-id, --target-comp-id and --password against its sessions"
            )

    def next(self) -> bool:
        """Moves to the next whole message, if there is one."""
        state = self.framer.next()
        if state == framing.WAITING:
            return False
        if state != framing.FRAMED:
            raise BenchError(f"{self.name}: a garbled message: {self.framer.problem or 'it is over 16 MiB'}")
        # A Logout that refuses a Logon may have any number, and its text is the better clue.
        if self.number(b"\x0134=", 0) != self._next_in and self.code(b"\x0135=") != 53:
            raise self.fault(f"a break in the sequence, where MsgSeqNum(34) should be {int(self._next_in)}")
        self._next_in += 1
        return True

    def find(self, opening: bytes) -> i64:
        """Where the value starts after `opening`, such as `|11=`; negative if the message has none."""
        at: i64 = self.framer.data.find(opening, self.framer.start, self.framer.end)
        return at if at < 0 else at + len(opening)

    def code(self, opening: bytes) -> i64:
        """A value of one byte, or 0."""
        at, data = self.find(opening), self.framer.data
        if at < 0 or data[at + 1] != wire.SOH:
            return 0
        return data[at]

    def number(self, opening: bytes, absent: i64) -> i64:
        start, data = self.find(opening), self.framer.data
        if start < 0:
            return absent
        end = start
        while data[end] != wire.SOH:
            end += 1
        return values.digits(data, start, end)

    def value(self, opening: bytes) -> bytes:
        at, data = self.find(opening), self.framer.data
        return b"" if at < 0 else data[at : data.find(b"\x01", at)]

    def fault(self, what: str) -> BenchError:
        reason = wire.ascii_text(self.value(b"\x0158=").decode("latin-1")).decode()
        raw = self.framer.data[self.framer.start : self.framer.end][:1000].replace(b"\x01", b"|")
        shown = wire.ascii_text(raw.decode("latin-1")).decode()
        return BenchError(f"{self.name}: {what}{': ' if reason else ''}{reason}\n  {shown}")
