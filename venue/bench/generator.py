"""The send and receive loop. It spins, so that its own waking is never counted as the acceptor's latency."""

from collections.abc import Callable
from time import perf_counter_ns, time_ns
from typing import Final, final

from librt.strings import BytesWriter, write_i64_le

from venue.bench.ledger import BID, CANCEL, Ledger
from venue.bench.line import HEARTBEAT_SECONDS, Line
from venue.bench.workload import STEPS, BenchError, Workload
from venue.fix import msgtype, tag, wire

_BURST: Final = 256  # the most requests written between two reads
_CHORE_INTERVAL: Final = wire.SECOND // 4


@final
class Generator:
    def __init__(self, workload: Workload, lines: dict[int, Line], poll: Callable[[], list[tuple[int, int]]]) -> None:
        """`lines` are by file descriptor, and `poll` lists those that can be read, without waiting."""
        self.ledger = Ledger(workload, b"%x-" % (time_ns() // 1000 % 16**11))
        self.delays = BytesWriter()  # how late each request of an open loop was written
        self.began = 0
        self.busy = 0  # nanoseconds spent writing and checking
        self.progress: Callable[[int], None] | None = None
        self._workload = workload
        self._lines = lines
        self._poll = poll
        self._traders = [line for line in lines.values() if line.is_trader]
        self._watchers = [line for line in lines.values() if not line.is_trader]
        self._mix = [STEPS.index(step) for step in workload.mix]
        self._stamp = wire.Stamp()
        self._blocked: set[Line] = set()
        self._window = 0
        self._cycles = 0  # of the mix, still to be begun
        self._patience = int(workload.timeout * wire.SECOND)
        self._heard_at = self._chores_at = self._beat_at = perf_counter_ns()

    def log_on(self) -> None:
        workload = self._workload
        fields = f"98=0\x01108={HEARTBEAT_SECONDS}\x01141=Y\x01"
        if workload.password and workload.version == "FIX.4.2":
            fields += f"95={len(workload.password)}\x0196={workload.password}\x01"
        elif workload.password:
            fields += f"554={workload.password}\x01"
        if workload.version == "FIXT.1.1":
            fields += "1137=9\x01"
        for line in self._lines.values():
            self._say(line, b"A", fields.encode())
        for line in self._lines.values():
            while not line.is_logged_on:
                self._turn(f"{line.name} has no answer to its Logon")

    def subscribe(self) -> None:
        fields = "262=BENCH|263=1|264=0|265=1|267=3|269=0|269=1|269=2|146=1|55=".replace("|", "\x01")
        for line in self._watchers:
            self._say(line, b"V", f"{fields}{self._workload.symbol}\x01".encode())
            while not line.has_snapshot:
                self._turn(f"{line.name} has no market data snapshot")

    def rest_bids(self) -> None:
        depth, count = self._workload.depth, len(self._traders)
        for at, line in enumerate(self._traders):
            self._repeat(line, BID, (depth + at) // count)

    def cancel_bids(self) -> None:
        for line in self._traders:
            self._repeat(line, CANCEL, len(line.bids))

    def log_out(self) -> None:
        for line in self._lines.values():
            line.is_leaving = True
            self._say(line, b"5", b"")
        for line in self._lines.values():
            while line.is_logged_on:
                self._turn(f"{line.name} has no answer to its Logout")

    def closed_loop(self, cycles: int, window: int) -> None:
        self._start(cycles, window)
        for line in self._traders:
            self._fill_window(line)
        self.busy = perf_counter_ns() - self.began
        self._finish()

    def open_loop(self, cycles: int, rate: int) -> None:
        self._start(cycles, 0)
        traders, total = self._traders, cycles * len(self._mix)
        sent = turn = 0
        due = self.began
        while sent < total:
            now = perf_counter_ns()
            if due <= now:
                stamp, first, last = self._stamp.of(time_ns()), turn, min(total, sent + _BURST)
                if len(self.ledger.open) == 0:
                    self._heard_at = now
                while due <= now and sent < last:
                    line = traders[turn % len(traders)]
                    turn += 1
                    if self._write_next(line, due, stamp):
                        write_i64_le(self.delays, now - due)
                        sent += 1
                        due = self.began + sent * wire.SECOND // rate
                for at in range(first, min(turn, first + len(traders))):
                    self._flush(traders[at % len(traders)])
                self.busy += perf_counter_ns() - now
            self._turn("")
        self._finish()

    def _start(self, cycles: int, window: int) -> None:
        self._cycles, self._window, self.busy = cycles, window, 0
        for samples in (self.delays, self.ledger.latencies, self.ledger.times):
            samples.truncate(0)
        self.began = self._heard_at = perf_counter_ns()

    def _finish(self) -> None:
        while len(self.ledger.open) != 0:
            self._turn("")
        self._window, trades = 0, self.ledger.trades
        for line in self._watchers:
            while line.trades_seen < trades:
                self._turn(f"{line.name} has been sent {line.trades_seen} of {trades} trades")
            if line.trades_seen > trades:
                raise BenchError(f"{line.name} was sent {line.trades_seen} trades, but the run made {trades}")

    def _repeat(self, line: Line, step: int, count: int) -> None:
        for done in range(0, count, _BURST):
            self._heard_at = perf_counter_ns()
            for _ in range(min(_BURST, count - done)):
                self.ledger.write(line, step, self._heard_at, self._stamp.of(time_ns()))
            self._flush(line)
            self._finish()

    def _write_next(self, line: Line, due: int, stamp: bytes) -> bool:
        """A session ends every cycle that it begins, so no offer is left in the book."""
        if line.step == 0:
            if self._cycles == 0:
                return False
            self._cycles -= 1
        self.ledger.write(line, self._mix[line.step], due, stamp)
        line.step = (line.step + 1) % len(self._mix)
        return True

    def _fill_window(self, line: Line) -> None:
        if line.outstanding < self._window:
            stamp, now = self._stamp.of(time_ns()), perf_counter_ns()
            while line.outstanding < self._window and self._write_next(line, now, stamp):
                pass
            self._flush(line)

    def _turn(self, awaited: str) -> None:
        ready = self._poll()
        began = perf_counter_ns()
        if len(ready) != 0:
            for descriptor, _ in ready:
                self._read(self._lines[descriptor])
            while len(self.ledger.freed) != 0:
                self._fill_window(self.ledger.freed.pop())
            self.busy += perf_counter_ns() - began
        if len(self._blocked) != 0:
            self._blocked = {line for line in self._blocked if not line.flush()}
        if began >= self._chores_at:
            self._chores(began, awaited)

    def _read(self, line: Line) -> None:
        line.read()
        now = perf_counter_ns()
        while line.next():
            msg_type = line.message.type
            if msg_type == msgtype.EXECUTION_REPORT:
                self._heard_at = now
                self.ledger.check(line, now)
            elif msg_type == msgtype.MARKET_DATA_INCREMENT:
                self._heard_at = now
                line.trades_seen += line.framer.data.count(b"\x01269=2\x01", line.framer.start, line.framer.end)
            else:
                self._other(line, line.message.get(tag.MsgType), now)
        if line.is_trader:
            self._fill_window(line)

    def _other(self, line: Line, msg_type: bytes, now: int) -> None:
        """Heartbeats, news and statuses are let by, and are no sign that an answer is coming."""
        if msg_type == b"A":
            line.is_logged_on, self._heard_at = True, now
        elif msg_type == b"W":
            line.has_snapshot, self._heard_at = True, now
        elif msg_type == b"1":
            self._say(line, b"0", b"112=" + line.message.get(tag.TestReqID) + b"\x01")
        elif msg_type == b"5":
            if not line.is_leaving:
                raise line.fault("the acceptor logged out" if line.is_logged_on else "the Logon was refused")
            line.is_logged_on = False
        elif msg_type in (b"3", b"9", b"j", b"Y"):
            raise line.fault("a request was rejected")
        elif msg_type in (b"2", b"4"):
            raise line.fault("the acceptor lost count of the sequence; it must honour ResetSeqNumFlag(141)")

    def _chores(self, now: int, awaited: str) -> None:
        self._chores_at = now + _CHORE_INTERVAL
        if now - self._heard_at > self._patience and (awaited or len(self.ledger.open) != 0):
            waited = self._workload.timeout
            raise BenchError(f"No answer in {waited} s (--timeout): {awaited or self.ledger.missing()}")
        if now - self._beat_at > (HEARTBEAT_SECONDS - 1) * wire.SECOND:
            self._beat_at = now
            for line in self._lines.values():
                if line.is_logged_on and not line.is_leaving:
                    self._say(line, b"0", b"")
        if self.progress is not None:
            self.progress(len(self.ledger.times) // 8)

    def _say(self, line: Line, msg_type: bytes, fields: bytes) -> None:
        if msg_type != b"0":
            self._heard_at = perf_counter_ns()
        line.begin(msg_type, self._stamp.of(time_ns())).write(fields)
        line.end()
        self._flush(line)

    def _flush(self, line: Line) -> None:
        if not line.flush():
            self._blocked.add(line)
