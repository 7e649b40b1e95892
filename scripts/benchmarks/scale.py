"""The parts of `scripts/bench-scale`. Each starts a venue of its own, and yields its figures."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from benchmarks.served import Failure, Round, Session, Time, Venue

from venue.client.message import timestamp

SESSIONS = 500
INSTRUMENTS = 10_000
ROUND = 5_000  # orders, shared among the sessions

_MB = 1_000_000
_LONGEST_RESEND = 120  # seconds
_NEW, _FILLED, _CANCELLED = "150=0", "39=2", "150=4"
_names = (f"{number:020}" for number in itertools.count())

Flow = Callable[[Session, int, int, str], bytes]  # what a session sends as its nth order, for a side and at a time


class Figure(NamedTuple):
    title: str
    value: float
    unit: str
    under: float | None = None  # the target
    remark: str = ""


def _timed(title: str, time: Time, under: float | None = None) -> Figure:
    return Figure(title, time.wall, "s", under, f"CPU {time.cpu:.2f} s")


def _order(session: Session, name: str, symbol: int, side: int, terms: str, now: str) -> bytes:
    return session.encode("D", f"11={name}|55=S{symbol % INSTRUMENTS}|54={side}|38=100|40=2|{terms}|60={now}", now)


def _resting(session: Session, n: int, side: int, now: str) -> bytes:
    """A million of them make 50 limits on each side of each book, so every order has a limit to itself."""
    cents = 10_000 + (1 + n // INSTRUMENTS) * (1 if side == 2 else -1)
    return _order(session, next(_names), n, side, f"44={cents // 100}.{cents % 100:02}", now)


def _crossing(session: Session, n: int, side: int, now: str) -> bytes:
    return _order(session, next(_names), n, side, "44=100", now)


def _cancelled(session: Session, n: int, side: int, now: str) -> bytes:
    name = next(_names)
    order = _order(session, name, n, side, "44=99" if side == 1 else "44=101", now)
    return order + session.encode("F", f"11={next(_names)}|41={name}|55=S{n % INSTRUMENTS}|54={side}|60={now}", now)


def _rounds(sessions: list[Session], orders: int, flow: Flow, *answers: str) -> Iterator[Round]:
    """Sessions pair off as buyer and seller, and the pairs go through the instruments. Each order gets `answers`."""
    each = ROUND // len(sessions)
    for done in range(0, orders // 2, ROUND // 2):
        now, sent = timestamp(), []
        for number, session in enumerate(sessions):
            first = done + number // 2 * each
            sent.append((session, b"".join([flow(session, first + n, 1 + number % 2, now) for n in range(each)])))
        yield Round(sent, dict.fromkeys(answers, ROUND))


def _restarts(venue: Venue, orders: int, last_status: str) -> Iterator[Figure]:
    for how in ("without", "with"):
        venue.stop()
        venue.drop_snapshot()
        if how == "with":
            yield Figure("Peak memory of the snapshot process", venue.make_snapshot() / _MB, "MB")
        venue.start()
        yield _timed(f"Restart {how} a snapshot", venue.start_up, 10)
        yield Figure("  its peak memory", venue.memory(peak=True) / _MB, "MB", 1000)
        status = venue.operator.get(f"/api/orders/{orders}")["status"]
        if status != last_status:
            raise Failure(f"After the restart the last order is {status}, not {last_status}")


def breadth(folder: Path, orders: int) -> Iterator[Figure]:
    """500 sessions and 10,000 instruments"""
    with Venue(folder, SESSIONS, INSTRUMENTS) as venue:
        yield _timed("Start-up", venue.start_up, 10)
        sessions = venue.log_on(SESSIONS)
        began, cpu, count = perf_counter(), venue.cpu(), 10 * INSTRUMENTS
        venue.play(_rounds(sessions, count, _crossing, _NEW, _FILLED))
        yield _timed(f"{count:,} orders, all filled", Time(perf_counter() - began, venue.cpu() - cpu))
        yield Figure("Memory", venue.memory() / _MB, "MB")
        venue.play(_rounds(sessions, 2 * INSTRUMENTS, _resting, _NEW))
        yield _timed("Pause as all enter a call", venue.advance("17:30"), 1)
        venue.play(_rounds(sessions, 2 * INSTRUMENTS, _crossing, _NEW))
        yield _timed("Pause as all trade in an auction", venue.advance("17:35"), 1)
        venue.expect({_FILLED: 2 * INSTRUMENTS})
        yield _timed("Pause as all close, and orders expire", venue.advance("18:00"), 1)
        venue.expect({"150=C": 2 * INSTRUMENTS})


def resting(folder: Path, orders: int) -> Iterator[Figure]:
    """{orders:,} resting orders"""
    with Venue(folder, SESSIONS, INSTRUMENTS) as venue:
        venue.play(_rounds(venue.log_on(SESSIONS), orders, _resting, _NEW))
        yield Figure("Peak memory", venue.memory(peak=True) / _MB, "MB", 1000)
        yield from _restarts(venue, orders, "open")


def finished(folder: Path, orders: int) -> Iterator[Figure]:
    """{orders:,} finished orders, half filled and half cancelled"""
    with Venue(folder, SESSIONS, INSTRUMENTS) as venue:
        sessions = venue.log_on(SESSIONS)
        warm_up = 2 * INSTRUMENTS  # what an instrument or a session takes once is no cost of an order
        venue.play(_rounds(sessions, warm_up, _crossing, _NEW, _FILLED))
        for kind, flow, answer in (("filled", _crossing, _FILLED), ("cancelled", _cancelled, _CANCELLED)):
            before = venue.memory()
            venue.play(_rounds(sessions, orders // 2, flow, _NEW, answer))
            yield Figure(f"Memory kept per {kind} order", (venue.memory() - before) / (orders // 2), "bytes", 200)
        yield from _restarts(venue, warm_up + orders, "cancelled")


def _unfilled(session: Session, n: int, side: int, now: str) -> bytes:
    return _order(session, next(_names), 0, side, "44=100|59=3", now)


def resend(folder: Path, messages: int) -> Iterator[Figure]:
    """A resend of {orders:,} messages, while another client sends one order after another"""
    with Venue(folder, 2, 1) as venue:
        asker, other = venue.log_on(2)
        batches = (b"".join([_unfilled(asker, 0, 1, now) for _ in range(500)]) for now in iter(timestamp, None))
        rounds = (Round([(asker, batch)], {_NEW: 500, _CANCELLED: 500}) for batch in batches)
        venue.play(itertools.islice(rounds, messages // 1000))
        seen: Counter[str] = Counter()
        trips: list[float] = []
        began, cpu = perf_counter(), venue.cpu()
        asker.send("2", "7=2|16=0")
        while seen["43=Y"] < messages:
            sent = perf_counter()
            if sent - began > _LONGEST_RESEND:
                raise Failure(f"Only {seen['43=Y']:,} messages were resent in {_LONGEST_RESEND} s")
            other.socket.sendall(_unfilled(other, 0, 1, timestamp()))
            while seen["56=B1"] < 2 * (len(trips) + 1):  # it is acknowledged and cancelled
                seen += venue.read(("43=Y", "56=B1"))
            trips.append(perf_counter() - sent)
        whole = Time(perf_counter() - began, venue.cpu() - cpu)
        trips.sort()
        yield _timed("The resend", whole)
        yield Figure("The other's median round trip", trips[len(trips) // 2] * 1000, "ms", None, f"of {len(trips):,}")
        yield Figure("Its worst", trips[-1] * 1000, "ms")
        yield Figure("Its worst, against the resend", trips[-1] / whole.wall * 100, "%", 5)


PARTS = {part.__name__: part for part in (breadth, resting, finished, resend)}
