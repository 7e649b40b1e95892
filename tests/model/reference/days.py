"""The calendar and the timetables, from 2027 on."""

from datetime import date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

ZONE = ZoneInfo("Europe/Brussels")
DAY = timedelta(days=1)
AFTER_HOURS = ("book_management", "closed")

# An auction is written as the validities that it serves, and the phase that follows it.
OPENING, CLOSING = ("opening_auction",), ("closing_auction",)
# fmt: off
FULL_DAY = {
    "lux-continuous": [("07:15", (), "call"), ("09:00", OPENING, "continuous"), ("17:30", (), "call"),
                       ("17:35", CLOSING, "trading_at_last"), ("17:40", (), "book_management"),
                       ("18:00", (), "closed")],
    "lux-auction":    [("07:15", (), "call"), ("11:30", OPENING, "trading_at_last"), ("12:00", (), "call"),
                       ("16:30", OPENING + CLOSING, "trading_at_last"), ("17:00", (), "book_management"),
                       ("18:00", (), "closed")],
    "expert-weekly":  [("07:15", (), "call"), ("11:30", OPENING, "trading_at_last"), ("12:00", (), "call"),
                       ("17:40", (), "closed")],
}
HALF_DAY = {
    "lux-continuous": [("07:15", (), "call"), ("09:00", OPENING, "continuous"), ("13:55", (), "call"),
                       ("14:00", CLOSING, "trading_at_last"), ("14:05", (), "book_management"),
                       ("14:25", (), "closed")],
    "lux-auction":    [("07:15", (), "call"), ("11:30", OPENING + CLOSING, "trading_at_last"),
                       ("12:00", (), "book_management"), ("14:25", (), "closed")],
    "expert-weekly":  [("07:15", (), "call"), ("11:30", OPENING, "trading_at_last"), ("12:00", (), "call"),
                       ("14:05", (), "closed")],
}
# fmt: on


def at(day, clock):
    return int(datetime.combine(day, time.fromisoformat(clock), ZONE).timestamp())


def day_of(moment):
    return datetime.fromtimestamp(moment, ZONE).date()


def easter(year):
    """Gauss's rule for this century, which needs no correction before 2049."""
    moon = (19 * (year % 19) + 24) % 30
    return date(year, 3, 22) + (moon + (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7) * DAY


@cache
def is_open(day):
    fixed = (day.month, day.day) in ((1, 1), (5, 1), (12, 25), (12, 26))
    return day.weekday() < 5 and not fixed and (day - easter(day.year)).days not in (-2, 1)


def on_or_before(day):
    return day if is_open(day) else on_or_before(day - DAY)


def on_or_after(day):
    return day if is_open(day) else on_or_after(day + DAY)


def a_year_after(day):
    return date(day.year + 1, day.month, 28 if (day.month, day.day) == (2, 29) else day.day)


@cache
def steps_on(setup, day):
    """The day's (time, auction held then, phase that begins)."""
    if not is_open(day):
        return []
    table = (HALF_DAY if day in setup.half_days else FULL_DAY)[setup.group]
    if setup.is_expert and day != on_or_after(day - (day.weekday() - 1) % 7 * DAY):
        table = [table[0], table[-1]]
    steps = []
    for clock, auction, phase in table:
        if auction and setup.price_determination:
            steps.append((at(day, clock) - setup.price_determination, (), "price_determination"))
        steps.append((at(day, clock), auction, phase))
    return steps


def steps_after(setup, moment):
    day = day_of(moment)
    while True:
        yield from (step for step in steps_on(setup, day) if step[0] > moment)
        day += DAY


def planned_phase(setup, moment):
    return ["closed", *(phase for start, _, phase in steps_on(setup, day_of(moment)) if start <= moment)][-1]


def next_auction(setup, moment):
    return next(auction for _, auction, _ in steps_after(setup, moment) if auction)


def trading_day(setup, moment):
    """The day that an order entered now is for (L12)."""
    day = day_of(moment)
    has_ended = any(start <= moment and phase in AFTER_HOURS for start, _, phase in steps_on(setup, day))
    return on_or_after(day + DAY if has_ended else day)
