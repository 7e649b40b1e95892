"""One trading session of a fund, from its first order to its execution. Cycles overlap (N4)."""

from typing import final

from venue.market.calendar import day_of, time_on
from venue.market.order import Order
from venue.market.timetable import CUT_OFF, END_CONFIRMATION, EXECUTION, PRICE_ENTRY, Timetable


@final
class Cycle:
    def __init__(self, cut_off: int, timetable: Timetable) -> None:
        self.cut_off = cut_off
        self.confirm_from = 0 if timetable.group.cycle == "daily" else cut_off  # N6
        self.confirm_by = timetable.next(END_CONFIRMATION, cut_off - 1).time
        # Without `repeat` the price comes on a later day, however early the cut-off is.
        after = self.confirm_by - 1 if timetable.group.repeat else time_on(day_of(cut_off) + 1) - 1
        self.price_from = timetable.next(PRICE_ENTRY, after).time
        execution = timetable.next(EXECUTION, self.price_from)
        self.execute_at = execution.time
        self.trade_day = execution.day
        self.orders: dict[int, Order] = {}
        self.is_final = False  # its unconfirmed orders are gone (N6)
        self.price = 0
        self.doubted_price = 0  # refused by the safeguard, and taken if it comes again (N8)


def next_cut_off(timetable: Timetable, now: int) -> int:
    return timetable.next(CUT_OFF, now).time
