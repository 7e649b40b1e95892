"""Supply and demand in a call, and the prices with the most volume (B4). Each market breaks the ties.

Demand falls as the price rises and supply grows, so every price that a market could choose lies
within two limits of where they cross. Only those are looked at, whatever the size of the book.
"""

from typing import final

from venue.market.book import Side
from venue.market.ticks import Ticks


@final
class Stretch:
    """The ticks from `low` to `high`, over which supply and demand do not change."""

    def __init__(self, low: int, high: int, bids: Side, offers: Side) -> None:
        self.low = low
        self.high = high
        self.demand = bids.quantity_at(low)
        self.supply = offers.quantity_at(low)
        self.volume = min(self.demand, self.supply)
        self.surplus = self.demand - self.supply  # above 0 on the buy side


@final
class Outcome:
    """What an auction would give, and the rule that chose its price."""

    def __init__(self, price: int, stretch: Stretch, rule: str) -> None:
        self.price = price
        self.volume = stretch.volume
        self.surplus = stretch.surplus
        self.rule = rule


def closest(stretches: list[Stretch], reference: int, rule: str) -> Outcome:
    """The price nearest the reference, among adjoining stretches in ascending order."""
    price = min(max(reference, stretches[0].low), stretches[-1].high)
    return Outcome(price, next(each for each in stretches if each.high >= price), rule)


def is_one_price(stretches: list[Stretch]) -> bool:
    return stretches[0].low == stretches[-1].high


@final
class Auction:
    def __init__(self, bids: Side, offers: Side, ticks: Ticks) -> None:
        self._bids = bids
        self._offers = offers
        self._ticks = ticks
        self._crossing = 0  # where the search ended last time, and will start

    def most_volume(self, reference: int) -> list[Stretch]:
        """In ascending order. Empty where the book does not cross."""
        price = self._below(self._crossing + 1, reference) or self._above(0, reference)
        while not self._is_in_demand(price) and (lower := self._below(price, reference)):
            price = lower
        while (higher := self._above(price, reference)) and self._is_in_demand(higher):
            price = higher
        self._crossing = price
        for _ in range(2):
            price = self._below(price, reference) or price
        stretches = self._stretches(price, 6, reference)
        volume = max([each.volume for each in stretches])
        return [each for each in stretches if each.volume == volume and volume > 0]

    def curves(self, reference: int, limits: int) -> list[Stretch]:
        """Supply and demand over so many limits either side of the crossing, for display."""
        self.most_volume(reference)
        price = self._crossing
        for _ in range(limits):
            price = self._below(price, reference) or price
        return self._stretches(price, 2 * limits + 1, reference)

    def _stretches(self, price: int, limits: int, reference: int) -> list[Stretch]:
        stretches = [Stretch(price, price, self._bids, self._offers)]
        for _ in range(limits - 1):
            higher = self._above(price, reference)
            if higher == 0:
                break
            low, high = self._ticks.round_up(price + 1), self._ticks.round_down(higher - 1)
            if low <= high:
                stretches.append(Stretch(low, high, self._bids, self._offers))
            stretches.append(Stretch(higher, higher, self._bids, self._offers))
            price = higher
        return stretches

    def _is_in_demand(self, price: int) -> bool:
        return self._bids.quantity_at(price) >= self._offers.quantity_at(price)

    def _above(self, price: int, reference: int) -> int:
        """The next limit of either side, counting the reference as one; 0 past the last."""
        nearest = reference if reference > price else 0
        for limit in (self._bids.limit_above(price), self._offers.limit_above(price)):
            if limit != 0 and (nearest == 0 or limit < nearest):
                nearest = limit
        return nearest

    def _below(self, price: int, reference: int) -> int:
        nearest = max(self._bids.limit_below(price), self._offers.limit_below(price))
        return reference if nearest < reference < price else nearest
