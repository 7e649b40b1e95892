"""A real `venue serve` for `scripts/bench-scale`, and FIX sessions that load it over loopback."""

import os
import re
import selectors
import socket
import subprocess
import sys
from collections import Counter
from collections.abc import Collection, Iterable
from pathlib import Path
from time import perf_counter
from typing import NamedTuple, Self

from benchmarks.wire import Encoder

from venue.client.message import timestamp
from venue.client.operator import Operator
from venue.store.snapshot import JOURNAL, SNAPSHOT

DAY = "2027-01-05T{}:00+01:00"
_PATIENCE = 30  # seconds


class Failure(Exception):
    """The venue did not do the work, so there is nothing to measure."""


class Time(NamedTuple):
    wall: float
    cpu: float  # the venue's


class Session(Encoder):
    def __init__(self, name: str, port: int) -> None:
        super().__init__(name)
        self.socket = socket.create_connection(("127.0.0.1", port), _PATIENCE)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.latest = b""
        self._rest = b""

    def send(self, msg_type: str, fields: str) -> None:
        self.socket.sendall(self.encode(msg_type, fields, timestamp()))

    def count(self, fields: Iterable[str]) -> dict[str, int]:
        """Reads once, and counts these fields in the messages that are whole."""
        received = self.socket.recv(1 << 18)
        if not received:
            raise Failure(f"{self.name} was disconnected after {self.latest[-400:]!r}")
        self.latest = data = self._rest + received
        end = data.rfind(b"\x0110=") + 1
        self._rest = data[end:]
        return {field: data.count(f"\x01{field}\x01".encode(), 0, end) for field in fields}


class Round(NamedTuple):
    sent: list[tuple[Session, bytes]]
    answers: dict[str, int]  # how often each field must come, over all sessions


class Venue:
    """On the manual clock at 10:00, with the instruments S0, S1... in continuous trading and the sessions B0, B1..."""

    def __init__(self, folder: Path, sessions: int, instruments: int) -> None:
        self._folder, self._data = folder, folder / "data"
        self._selector = selectors.DefaultSelector()
        self._sessions: list[Session] = []
        instrument = '[[instruments]]\nsymbol = "S{}"\ngroup = "lux-continuous"\ntick = "0.01"\nreference_price = 100\n'
        config = [f'[[sessions]]\ncomp_id = "B{n}"\n' for n in range(sessions)]
        (folder / "venue.toml").write_text("".join(config + [instrument.format(n) for n in range(instruments)]))

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        self._selector.close()

    def start(self) -> None:
        command = [sys.executable, "-P", "-m", "venue", "serve", "--config", "venue.toml", "--data", str(self._data)]
        command += ["--fix-port", "0", "--http-port", "0", "--clock", "manual", "--start", DAY.format("10:00")]
        log, began = self._folder / "venue.log", perf_counter()
        with log.open("wb") as file:
            self._process = subprocess.Popen(command, cwd=self._folder, stdout=subprocess.PIPE, stderr=file, text=True)
        ready = re.fullmatch(r"venue ready fix=\S+:(\d+) http=(\S+)\n", self._process.stdout.readline())
        if not ready:
            self.stop()
            raise Failure(f"The venue did not start: {log.read_text()}")
        self.start_up = Time(perf_counter() - began, self.cpu())
        self._port, self.operator = int(ready[1]), Operator(ready[2])

    def stop(self) -> None:
        """It stores nothing that makes the next start quicker than one after a crash."""
        while self._sessions:
            self._selector.unregister(self._sessions.pop().socket).fileobj.close()
        self._process.terminate()
        self._process.wait()
        self._process.stdout.close()

    def drop_snapshot(self) -> None:
        (self._data / SNAPSHOT).unlink(missing_ok=True)

    def make_snapshot(self) -> int:
        """Of the whole journal, by the program that a running venue starts for it. Returns that one's peak memory."""
        size = (self._data / JOURNAL).stat().st_size
        command = [sys.executable, "-P", "-m", "venue.server.snapshots", *map(str, (self._data, size, os.getpid()))]
        _, status, usage = os.wait4(os.posix_spawn(sys.executable, command, os.environ), 0)
        if status != 0 or not (self._data / SNAPSHOT).exists():
            raise Failure("No snapshot was made")
        return usage.ru_maxrss * 1024

    def cpu(self) -> float:
        user, system = Path(f"/proc/{self._process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def memory(self, peak: bool = False) -> int:
        """Resident bytes."""
        status = Path(f"/proc/{self._process.pid}/status").read_text()
        return int(status.partition("VmHWM:" if peak else "VmRSS:")[2].split()[0]) * 1024

    def advance(self, to: str) -> Time:
        began, cpu = perf_counter(), self.cpu()
        self.operator.post("/api/clock/advance", {"to": DAY.format(to)})
        return Time(perf_counter() - began, self.cpu() - cpu)

    def log_on(self, count: int) -> list[Session]:
        for number in range(count):
            session = Session(f"B{number}", self._port)
            self._sessions.append(session)
            self._selector.register(session.socket, selectors.EVENT_READ, session)
            session.send("A", "98=0|108=0|141=Y")
        self.expect({"35=A": count})
        return list(self._sessions)

    def play(self, rounds: Iterable[Round]) -> None:
        """Each round is encoded while the venue works on the one before, and sent once that is answered in full."""
        due: dict[str, int] = {}
        for sent, answers in rounds:
            self.expect(due)
            for session, data in sent:
                session.socket.sendall(data)
            due = answers
        self.expect(due)

    def expect(self, answers: dict[str, int]) -> None:
        """So that a refusal is never measured in place of the work."""
        seen: Counter[str] = Counter()
        while any(seen[field] < count for field, count in answers.items()):
            seen.update(self.read(answers))
        if any(seen[field] != count for field, count in answers.items()):
            raise Failure(f"The answers were {dict(seen)}, not {answers}")

    def read(self, fields: Collection[str]) -> Counter[str]:
        ready = self._selector.select(_PATIENCE)
        if not ready:
            raise Failure(f"Not all of {list(fields)} came; B0 last got {self._sessions[0].latest[-400:]!r}")
        seen: Counter[str] = Counter()
        for key, _ in ready:
            seen.update(key.data.count(fields))
        return seen
