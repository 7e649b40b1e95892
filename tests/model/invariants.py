"""What must hold whatever the model says. It reads only the commands, and the engine's events and book."""

from collections import Counter

TRADING = {"continuous": "continuous", "cross": "continuous", "trading_at_last": "trading_at_last"}


class Ledger:
    def __init__(self, setup, phase):
        self.setup = setup
        self.phase = phase
        self.terms = {}  # of the open orders, as their members last gave them
        self.traded = Counter()
        self.unreported = []  # the sides of the last trade whose fills are still to come

    def take(self, events, given):
        """`given` holds the terms that the command carried."""
        given = list(given)
        for _, kind, *details in events:
            if kind == "phase":
                self.phase = details[0]
            elif kind == "trade":
                self.trade(*details)
            elif kind != "closing price":
                if kind in ("accepted", "replaced"):
                    self.terms[details[0]] = given.pop(0)
                self.order_event(kind, *details)
        assert self.unreported == [], "each trade is reported to both sides"

    def trade(self, trade, kind, price, quantity, buy, sell, aggressor):
        assert self.phase == TRADING.get(kind, self.phase), "nothing trades outside its phase"
        assert self.setup.on_tick(price) and quantity > 0 and quantity % self.setup.lot == 0
        assert (self.terms[buy].side, self.terms[sell].side) == ("buy", "sell")
        assert (self.terms[sell].limit or 0) <= price <= (self.terms[buy].limit or price), "no fill outside a limit"
        self.traded.update({buy: quantity, sell: quantity})
        self.unreported += [(buy, trade), (sell, trade)]

    def order_event(self, kind, order, filled, leaves, trade):
        if kind == "filled":
            self.unreported.remove((order, trade))
        assert filled == self.traded[order], "an order's fills add up to its trades"
        if kind not in ("cancelled", "expired"):
            quantity = self.terms[order].quantity
            assert filled + leaves == (max(quantity, filled) if kind == "replaced" else quantity)
        if leaves == 0:
            del self.terms[order]

    def check(self, state):
        assert state["places"].keys() == self.terms.keys(), "no order appears or vanishes without a report"
        for order, _, leaves, shown in state["buy"] + state["sell"]:
            terms = self.terms[order]
            assert leaves == terms.quantity - self.traded[order], "quantity is conserved"
            assert 0 < shown <= (terms.peak or leaves), "an iceberg shows no more than its tranche"
        if state["phase"] == "continuous" and state["buy"] and state["sell"]:
            bid, offer = state["buy"][0][1], state["sell"][0][1]
            assert bid is not None and offer is not None and bid < offer, "the book is not crossed"
