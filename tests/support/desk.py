"""One instrument, with a buyer and a seller of different members."""

from functools import cached_property

from venue.client import FIX44

EXPERT, LUX_AUCTION, LUX_CONTINUOUS = "expert-weekly", "lux-auction", "lux-continuous"
AUCTION_GROUPS = [EXPERT, LUX_AUCTION]  # both are in a call at the usual start, and hold an auction at 11:30


class Desk:
    """`terms` are the instrument's TOML values, and `config` is TOML that goes before it."""

    def __init__(self, start_venue, group=LUX_CONTINUOUS, version=FIX44, config="", start="10:00", **terms):
        keys = {"symbol": "X", "group": group, "tick": 1, "reference_price": 100} | terms
        rows = "\n".join(f"{key} = {value!r}" for key, value in keys.items() if value is not None)
        self.venue = start_venue(f"accept_unknown_sessions = true\n{config}\n[[instruments]]\n{rows}", start=start)
        self.group = group
        self.buyer, self.seller = self.venue.client("B", version), self.venue.client("S", version)
        self.advance = self.venue.advance
        self._entered = 0

    def sides(self, side):
        """The method that enters orders on that side, the one for the other side, and the first's client."""
        if side == "buy":
            return self.buyer.buy, self.seller.sell, self.buyer
        return self.seller.sell, self.buyer.buy, self.seller

    def enter(self, orders, more=""):
        """Enters "buy 100 at 102, sell 50", each of which must be accepted. Returns all the answers."""
        answers = []
        for order in orders.split(", "):
            side, quantity, *limit = order.split()
            self._entered += 1
            reports = self.sides(side)[0](f"O{self._entered}", quantity, limit[-1] if limit else None, more)
            assert reports.where(f"11=O{self._entered}")[:1] == ["150=0"]
            answers += reports
        return answers

    def auction(self, when="11:30"):
        """The buyer's reports from it. The seller's are dropped, and stay in `seller.received`."""
        self.advance(when)
        self.seller.drain()
        return self.buyer.drain()

    def trade_at_last(self):
        """Into trading-at-last, after an auction of 1 at the reference price."""
        if self.group == LUX_CONTINUOUS:
            self.advance("17:30")
        self.enter("buy 1, sell 1")
        assert self.auction("17:35" if self.group == LUX_CONTINUOUS else "11:30") == ["150=F|32=1"]

    def state(self, *keys):
        view = self.venue.get("/api/instruments/X")
        return view[keys[0]] if len(keys) == 1 else tuple(view[key] for key in keys)

    @cached_property
    def _watcher(self):
        return self.venue.client("WATCHER")

    def book(self):
        """The published limits, bids first."""
        entries = self._watcher.market_data().one.group(268)
        return [f"{'buy' if each[269] == '0' else 'sell'} {each[271]} at {each.get(270, 'market')}" for each in entries]

    def cite(self, expert, luxembourg):
        """How a Text cites the rule on this instrument's market."""
        return f"(Expert Market {expert})" if self.group == EXPERT else f"(LuxSE {luxembourg})"


def says(answers, *parts):
    """Whether there is one answer, a refusal, whose Text has all these parts."""
    assert answers.one == "150=8" or answers.one == "35=9", f"not refused: {answers}"
    return all(part in answers.one[58] for part in parts)
