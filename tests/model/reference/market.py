"""What members do: enter, cancel, replace and cross."""

from math import inf

from model.reference import checks, days
from model.reference.schedule import Schedule
from model.reference.terms import STOPS, Refused


def refuse(reasons):
    if reasons := list(reasons):
        raise Refused(reasons)


class Market(Schedule):
    def enter(self, order):
        refuse(checks.entry_faults(self, order))
        self.note(f"entry in {self.phase}")
        self.accept(order)
        if order.type in STOPS:
            order.place, order.price = "stops", order.limit  # L4
            self.stamp(order)
        else:
            order.price = self.ranking_price(order)
            self.come_in(order, order.quantity if order.validity == "fill_or_kill" else order.minimum)
        self.settle()

    def accept(self, order):
        order.id, order.entry_day = next(self.order_ids), days.day_of(self.now)
        order.last_day = self.last_day(order)
        self.orders.append(order)
        self.report("accepted", order)

    def last_day(self, order):
        """The day at whose close it expires (E2, L7)."""
        if order.validity == "day":
            return days.trading_day(self.setup, self.now)
        if order.validity == "till_date":
            return days.on_or_before(order.until)
        if order.validity == "till_time":  # on the Expert Market it does not outlast the trading day
            return days.day_of(self.now) if self.setup.is_expert else None
        return days.on_or_before(checks.horizon(self.setup, order.entry_day))

    def cancel(self, order):
        refuse(checks.phase_faults(self))
        self.note(f"cancel of an order in {order.place}")
        self.end("cancelled", order)
        self.settle()

    def replace(self, order, terms):
        refuse(checks.replace_faults(self, order, terms))
        self.note(f"replace in {self.phase}")
        self.note(f"replace of an order in {order.place}")
        before = (order.price, order.place == "stops" and order.stop, order.quantity, order.peak or inf)
        keeps_its_price = order.type == terms.type == "market_to_limit"
        for term in ("type", "quantity", "limit", "stop", "peak", "validity", "until", "self_match"):
            setattr(order, term, getattr(terms, term))
        order.last_day = self.last_day(order)
        if order.leaves == 0:
            self.note("replace ends the order")
            self.end("replaced", order)
            self.settle()
            return
        if not keeps_its_price:
            order.price = self.ranking_price(order)
        self.report("replaced", order)
        price, stop, quantity, tranche = before  # B2
        shows_more = (order.peak or inf) > tranche
        moves = order.price != price or (stop and order.stop != stop)
        if not moves and order.quantity <= quantity and not shows_more:
            self.note("replace keeps priority")
            order.shown = min(order.shown, order.leaves, order.peak or order.leaves)
        elif order.place == "stops":
            self.stamp(order)
        else:
            filled = order.filled
            self.come_in(order)
            self.note("replace trades", order.filled > filled)
        self.settle()

    def cross(self, buy, sell):
        """L10."""
        refuse(checks.cross_faults(self, buy, sell))
        self.note("cross")
        self.accept(buy)
        self.accept(sell)
        self.trade(buy, sell, buy.limit, buy.quantity, "cross")
