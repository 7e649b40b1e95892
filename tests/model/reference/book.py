"""One instrument's orders, in one plain list, and the events that they cause."""

from collections import Counter
from itertools import count

from model.reference import days
from model.reference.terms import within


class Book:
    def __init__(self, setup, now):
        self.setup = setup
        self.now = now
        self.phase = days.planned_phase(setup, now)
        self.serving = self.auction_in_view()  # the auction-only validities that are awake
        self.reopens_at = None  # the end of a reservation or a postponement
        self.reference = self.static_reference = setup.reference
        self.traded_continuously = False  # since the static reference was set
        self.last_price = None
        self.volume = 0
        self.orders = []
        self.triggered = []  # stops that a trade has reached, and that have not entered yet
        self.events = []
        self.reached = Counter()  # the awkward cases that have come up
        self.order_ids, self.trade_ids, self.stamps = count(1), count(1), count(1)

    def auction_in_view(self):
        is_call = days.planned_phase(self.setup, self.now) in ("call", "price_determination")
        return days.next_auction(self.setup, self.now) if is_call else ()

    def queue(self, side):
        """B1."""
        sign = -1 if side == "buy" else 1
        orders = [order for order in self.orders if order.place == "book" and order.side == side]
        return sorted(orders, key=lambda order: (order.price is not None, sign * (order.price or 0), order.stamp))

    def best_limit(self, side):
        return next((order.price for order in self.queue(side) if order.price is not None), None)

    def best_unpegged(self, side):
        return next((order.price for order in self.queue(side) if order.price and order.type != "peg"), None)

    def inside_collars(self, price, last):
        """L11."""
        setup = self.setup
        return within(price, last, setup.dynamic_collar) and within(price, self.static_reference, setup.static_collar)

    def note(self, case, happened=True):
        self.reached[case] += bool(happened)

    def report(self, change, order, trade=None):
        leaves = 0 if change in ("cancelled", "expired") else order.leaves
        self.events.append((self.now, change, order.id, order.filled, leaves, trade))

    def end(self, change, order):
        self.orders.remove(order)
        self.report(change, order)

    def stamp(self, order):
        order.stamp = next(self.stamps)

    def trade(self, first, second, price, quantity, kind, aggressor=None):
        buy, sell = (first, second) if first.side == "buy" else (second, first)
        trade = next(self.trade_ids)
        self.events.append((self.now, "trade", trade, kind, price, quantity, buy.id, sell.id, aggressor))
        self.volume += quantity
        for order in (first, second):
            order.filled += quantity
            order.shown = max(order.shown - quantity, 0)
            if order.leaves == 0:
                self.orders.remove(order)
            self.report("filled", order, trade)
        if kind == "cross":
            return
        self.reference = self.last_price = price  # B5
        self.traded_continuously |= kind == "continuous"
        for stop in self.orders:  # B7
            if stop.place == "stops" and not stop.better(stop.stop, price) and stop not in self.triggered:
                self.triggered.append(stop)

    def refill(self, order):
        """B8."""
        if order.leaves and order.shown == 0:
            order.show_tranche()
            self.stamp(order)
