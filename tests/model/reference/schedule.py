"""What the clock does: expiries, phases and auctions."""

from model.reference import days
from model.reference.matching import RESERVATION, Matching
from model.reference.pricing import auction_price, threshold
from model.reference.terms import AUCTION_ONLY, within


class Schedule(Matching):
    def advance(self, to):
        while True:
            step = next(days.steps_after(self.setup, self.now))
            expiries = [order.until for order in self.orders if order.validity == "till_time"]
            due = min([step[0], self.reopens_at or step[0], *expiries])
            if due > to:
                break
            self.now = due
            for order in [order for order in self.orders if order.validity == "till_time" and order.until == due]:
                if order in self.orders:
                    self.note("expiry at the time of an auction", step[0] == due and step[1])
                    self.expire(order)
                    self.settle()
            if step[0] == due:
                self.take_step(*step[1:])
            if self.reopens_at == due:
                self.note(f"auction after {self.phase}")
                self.hold_auction(days.planned_phase(self.setup, due))
        self.now = to

    def expire(self, order):
        self.note(f"{order.validity} order expires")
        self.end("expired", order)

    def take_step(self, auction, phase):
        if auction:
            self.hold_auction(phase)
            return
        self.note(f"timetable overrides {self.phase}", self.phase in ("reservation", "postponed"))
        self.reopens_at = None
        if self.phase == "closed":
            self.volume = 0
        if phase in days.AFTER_HOURS and self.phase not in days.AFTER_HOURS:
            self.close()
        self.set_phase(phase)
        self.serve(self.auction_in_view())
        self.settle()

    def close(self):
        """B10."""
        for order in list(self.orders):
            if order.last_day is not None and order.last_day <= days.day_of(self.now):
                self.expire(order)
        if self.last_price is not None:
            self.events.append((self.now, "closing price", self.last_price))
        if self.traded_continuously:
            self.note("close resets the static reference", self.static_reference != self.reference)
            self.set_static(self.reference)

    def set_static(self, price):
        self.static_reference, self.traded_continuously = price, False

    def serve(self, validities):
        """L7: auction-only orders wake for their auction, and keep their time priority."""
        self.serving = validities
        for order in self.orders:
            if order.validity in AUCTION_ONLY:
                self.note("auction-only order wakes", order.place == "dormant" and order.validity in validities)
                self.note("auction-only order carries over", order.place == "book" and not validities)
                order.place = "book" if order.validity in validities else "dormant"

    def theoretical(self):
        return auction_price(self.setup, self.queue("buy"), self.queue("sell"), self.reference)

    def hold_auction(self, next_phase):
        setup = self.setup
        self.reopens_at = None
        self.phase = "price_determination"
        outcome = self.theoretical()
        price = outcome and outcome.price
        deviation = 5 if setup.type == "bond" else 10
        if price and setup.is_expert and not within(price, self.reference, deviation):  # E5
            self.note("auction halted")
            self.reference = threshold(setup, price, self.reference, deviation)
            self.events.append((self.now, "phase", self.phase))  # the halt is made known
        elif price and not setup.is_expert and not within(price, self.static_reference, setup.static_collar):  # L11
            self.note(f"auction postponed on {setup.group}")
            self.set_static(threshold(setup, price, self.static_reference, setup.static_collar))
            if setup.group == "lux-continuous":
                self.reopens_at = self.now + RESERVATION
            self.set_phase("postponed")
            return
        else:
            if price:
                self.note(f"auction on {setup.group}")
                self.uncross(price, "auction")
                self.set_static(price)
            self.limit_market_to_limit(price)
            for order in [order for order in self.orders if order.place == "book" and order.validity in AUCTION_ONLY]:
                self.expire(order)
        self.set_phase(next_phase)
        self.serve(())
        if next_phase == "trading_at_last":  # E6
            self.uncross(self.reference, "trading_at_last")
        self.settle()

    def uncross(self, price, kind):
        """Every order trades its whole quantity at its place."""
        buys, sells = ([order for order in self.queue(side) if order.allows(price)] for side in ("buy", "sell"))
        while buys and sells:
            buy, sell = buys[0], sells[0]
            quantity = min(buy.leaves, sell.leaves)
            self.note(f"hidden quantity trades in {kind}", quantity > min(buy.shown, sell.shown))
            self.note("resting orders cross as trading-at-last starts", kind == "trading_at_last")
            self.trade(buy, sell, price, quantity, kind)
            buys, sells = ([order for order in side if order.leaves] for side in (buys, sells))
        for order in buys + sells:
            self.refill(order)

    def limit_market_to_limit(self, price):
        """L3."""
        for order in self.queue("buy") + self.queue("sell"):
            if order.type == "market_to_limit" and order.price is None and order.validity not in AUCTION_ONLY:
                self.note("market-to-limit takes the auction price" if price else "market-to-limit finds no price")
                if price:
                    order.price = price
                    self.report("repriced", order)
                else:
                    self.end("cancelled", order)
