"""The initiator's side of the FIX session protocol.

There is no thread: heartbeats, test requests and resends are handled while a call waits for a message. A program
that is busy elsewhere for longer than the heartbeat interval calls `receive(0)` now and then, or sets `heartbeat=0`.
"""

import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from ssl import SSLContext
from typing import Final, Self

from simplefix.data import RAW_DATA_TAGS

from venue.client.connection import Connection, is_intact
from venue.client.errors import Disconnected, LogonRefused, NoAnswer
from venue.client.message import Message, encode, timestamp
from venue.client.names import FIX42, FIX44, FIXT11, begin_string, names

Value = str | int | float | Decimal
Fields = Mapping[int, Value | None] | Iterable[tuple[int, Value | None]]  # pairs, where a group repeats its tags

SESSION_TYPES: Final = frozenset("01245A")  # never resent, and never handed to the caller
_PATIENCE: Final = 1.2  # heartbeat intervals of silence before a TestRequest, and again before giving up


def as_text(fields: Fields) -> list[tuple[int, str]]:
    """Leaves out fields that are None, and writes numbers without an exponent."""
    pairs = []
    for tag, value in fields.items() if isinstance(fields, Mapping) else fields:
        if value is None:
            continue
        if isinstance(value, bool):
            value = "Y" if value else "N"
        text = value if isinstance(value, str) else format(Decimal(str(value)), "f")
        if not text or ("\x01" in text and tag not in RAW_DATA_TAGS):
            raise ValueError(f"tag {tag} can't be empty or hold the SOH character")
        pairs.append((tag, text))
    return pairs


def resends(sent: Mapping[int, Message], first: int, last: int) -> Iterator[tuple[int, str, list[tuple[int, str]]]]:
    """The answer to a ResendRequest, as (MsgSeqNum, MsgType, fields). Numbers that `sent` lacks are gap-filled."""
    number = first
    for kept in [*sorted(n for n in sent if first <= n <= last), last + 1]:
        if number < kept:
            yield number, "4", [(43, "Y"), (122, timestamp()), (123, "Y"), (36, str(kept))]
        if kept <= last:
            message = sent[kept]
            rest = [field for field in message.fields if field[0] not in (8, 9, 35, 49, 56, 34, 52, 10)]
            yield kept, message.type, [(43, "Y"), (122, message[52]), *rest]
        number = kept + 1


class Session:
    def __init__(
        self,
        comp_id: str,
        *,
        host: str = "127.0.0.1",
        port: int = 9878,
        version: str = FIX44,
        target_comp_id: str = "VENUE",
        password: str | None = None,
        tls: SSLContext | None = None,
        heartbeat: int = 30,
        timeout: float = 10.0,
    ) -> None:
        """`timeout` is how many seconds a call waits for the venue's answer."""
        self.comp_id = comp_id
        self.target_comp_id = target_comp_id
        self.version = begin_string(version)
        self.timeout = timeout
        self.next_out = 1
        self.next_in = 1
        self._address = (host, port)
        self._password = password
        self._tls = tls
        self._heartbeat = heartbeat
        self._connection: Connection | None = None
        self._sent: dict[int, Message] = {}
        self._early: dict[int, Message] = {}  # received beyond a gap
        self._inbox: deque[Message] = deque()
        self._last_sent = self._last_heard = 0.0
        self._probing = self._leaving = False
        self._echoed = ""  # the TestReqID(112) of the last Heartbeat

    def __enter__(self) -> Self:
        if not self.connected:
            self.logon()
        return self

    def __exit__(self, *_: object) -> None:
        self.logout()

    @property
    def connected(self) -> bool:
        return self._connection is not None

    def logon(self, *, reset: bool = True) -> None:
        """Starts both sequences at 1 or, with `reset=False`, carries on and asks for what was missed."""
        fields: dict[int, Value | None] = {98: 0, 108: self._heartbeat, 141: "Y" if reset else None}
        if self._password:
            length = len(self._password.encode())
            fields |= {95: length, 96: self._password} if self.version == FIX42 else {554: self._password}
        if self.version == FIXT11:
            fields[1137] = "9"  # FIX 5.0 SP2
        self.close()
        self._connection = Connection(*self._address, self.timeout, self._tls)
        self._probing = self._leaving = False
        self._early.clear()
        if reset:
            self.next_out = self.next_in = 1
            self._sent.clear()
        try:
            self.send("A", fields)
            answer = self._read(self.timeout)
            cause = f"no answer in {self.timeout:g} s"
        except Disconnected as error:
            answer, cause = None, str(error)
        if answer is None or answer.type != "A":
            self.close()
            advice = f"{cause}; check the FIX port and TargetCompID {self.target_comp_id}, and see the venue's log"
            raise LogonRefused(f"{self.comp_id} could not log on: {answer.get(58, str(answer)) if answer else advice}")
        if answer.get(141) == "Y":
            self.next_in = 1
        self._accept(answer)

    def logout(self) -> None:
        """Ends the session in good order. Messages that arrive meanwhile are still there for `receive`."""
        try:
            self._leaving = True
            self.send("5")
            self._wait(lambda: False, self.timeout)  # the venue's Logout ends it
        except Disconnected:
            pass
        finally:
            self.close()

    def close(self) -> None:
        """Drops the connection with no Logout."""
        if self._connection is not None:
            self._connection.close()
            self._connection = None

    def send(self, msg_type: str, fields: Fields = ()) -> int:
        """Sends a message, and returns its MsgSeqNum(34)."""
        self._link()
        number = self.next_out
        known = names(self.version)
        header_first = sorted(as_text(fields), key=lambda field: known.section(field[0]))
        message = self._build(number, msg_type, header_first)
        self.next_out += 1
        if msg_type not in SESSION_TYPES:
            self._sent[number] = message
        self._write(message)
        return number

    def receive(self, timeout: float | None = None) -> Message | None:
        """The next application message or Reject(3), or None if there is none in time."""
        arrived = self._wait(lambda: bool(self._inbox), self.timeout if timeout is None else timeout)
        return self._inbox.popleft() if arrived else None

    def wait_for(self, wanted: Callable[[Message], bool], timeout: float | None = None) -> Message:
        """The first message that is wanted. The others stay, in order, for `receive`."""
        timeout = self.timeout if timeout is None else timeout
        passed = 0

        def found() -> bool:
            nonlocal passed
            while passed < len(self._inbox) and not wanted(self._inbox[passed]):
                passed += 1
            return passed < len(self._inbox)

        if not self._wait(found, timeout):
            raise NoAnswer(f"the venue did not send the awaited message in {timeout:g} s")
        message = self._inbox[passed]
        del self._inbox[passed]
        return message

    def drain(self) -> list[Message]:
        """Everything that the venue has sent so far. A TestRequest makes sure that nothing is still on its way."""
        self._catch_up()
        messages = list(self._inbox)
        self._inbox.clear()
        return messages

    def _catch_up(self) -> None:
        mark = f"drain-{self.next_out}"
        self.send("1", {112: mark})
        if not self._wait(lambda: self._echoed == mark and not self._early, self.timeout):
            raise NoAnswer(f"the venue did not answer a TestRequest in {self.timeout:g} s")

    def _link(self) -> Connection:
        if self._connection is None:
            raise Disconnected(f"{self.comp_id} is not logged on; call logon(), or use the client in a `with` block")
        return self._connection

    def _end(self, cause: str) -> Disconnected:
        self.close()
        return Disconnected(cause)

    def _build(self, number: int, msg_type: str, fields: list[tuple[int, str]]) -> Message:
        fields = as_text({49: self.comp_id, 56: self.target_comp_id, 34: str(number), 52: timestamp()}) + fields
        return Message(self.version, msg_type, fields, encode(self.version, msg_type, fields))

    def _write(self, message: Message) -> None:
        try:
            self._link().write(message.raw)
        except Disconnected as error:
            raise self._end(str(error)) from None
        self._last_sent = time.monotonic()

    def _read(self, timeout: float) -> Message | None:
        try:
            frame = self._link().read(timeout)
        except Disconnected as error:
            raise self._end(str(error)) from None
        if frame is None or not is_intact(frame):
            return None  # a garbled message is ignored, and the gap that it leaves brings it again
        try:
            message = Message.parse(frame)
        except ValueError:
            return None
        self._last_heard, self._probing = time.monotonic(), False
        return message

    def _wait(self, done: Callable[[], bool], timeout: float) -> bool:
        deadline = time.monotonic() + timeout
        while not done():
            # Waking ten times an interval keeps heartbeats on time.
            message = self._read(min(deadline - time.monotonic(), self._heartbeat / 10 or 60))
            if message is not None:
                self._accept(message)
            self._keep_alive()
            if time.monotonic() >= deadline + (1 if message else 0):  # what has already arrived still counts
                return done()
        return True

    def _keep_alive(self) -> None:
        now = time.monotonic()
        if self._heartbeat and now - self._last_heard > self._heartbeat * _PATIENCE:
            if self._probing:
                raise self._end("the venue fell silent, and did not answer a TestRequest")
            self._last_heard, self._probing = now, True
            self.send("1", {112: timestamp()})
        elif self._heartbeat and now - self._last_sent >= self._heartbeat:
            self.send("0")

    def _accept(self, message: Message) -> None:
        number = self._number(message, 34)
        if message.type == "4" and message.get(123) != "Y":
            self.next_in = max(self.next_in, self._number(message, 36))
        elif number < self.next_in and message.type != "5":
            if message.get(43) != "Y":
                cause = f"MsgSeqNum too low, expecting {self.next_in} but received {number}"
                self.send("5", {58: cause})
                raise self._end(f"{cause}; log on with reset=True to start again at 1")
        else:
            self._answer(message, number)
            if number > self.next_in and not self._early:
                self.send("2", {7: self.next_in, 16: 0})
            self._early[number] = message
        self._deliver()

    def _answer(self, message: Message, number: int) -> None:
        """Session messages don't wait behind a gap, where a gap fill would skip them."""
        if message.type == "0":
            self._echoed = message.get(112) or self._echoed
        elif message.type == "1":
            self.send("0", {112: message.get(112) or None})
        elif message.type == "2":
            last = min(self._number(message, 16) or self.next_out, self.next_out - 1)
            for resend in resends(self._sent, self._number(message, 7), last):
                self._write(self._build(*resend))
        elif message.type == "5":
            self.next_in += number == self.next_in
            try:
                if not self._leaving:
                    self.send("5")
            except Disconnected:
                pass  # the venue need not wait for the answer, and its reason matters more
            raise self._end(f"the venue logged {self.comp_id} out: {message.get(58, 'no reason given')}")

    def _deliver(self) -> None:
        while self._early and (number := min(self._early)) <= self.next_in:
            message = self._early.pop(number)
            self.next_in = max(self.next_in, number + 1, self._number(message, 36) if message.type == "4" else 0)
            if message.type not in SESSION_TYPES:
                self._inbox.append(message)

    def _number(self, message: Message, tag: int) -> int:
        if not message.get(tag).isdecimal():
            raise self._end(f"the venue sent no sequence number in tag {tag} of {message}")
        return int(message[tag])
