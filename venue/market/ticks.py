"""The prices that an instrument may trade at (B9)."""


class Ticks:
    """One tick size, or one for each price band."""

    def __init__(self, bands: tuple[tuple[int, int], ...]) -> None:
        self._starts = [band[0] for band in bands]
        self._sizes = [band[1] for band in bands]

    def _band(self, price: int) -> int:
        band = len(self._starts) - 1
        while band > 0 and self._starts[band] > price:
            band -= 1
        return band

    def size(self, price: int) -> int:
        return self._sizes[self._band(price)]

    def allows(self, price: int) -> bool:
        return price > 0 and price % self.size(price) == 0

    def round_down(self, price: int) -> int:
        band = self._band(price)
        rounded = price - price % self._sizes[band]
        return rounded if band == 0 or rounded >= self._starts[band] else self.round_down(self._starts[band] - 1)

    def round_up(self, price: int) -> int:
        band = self._band(price)
        rounded = price + -price % self._sizes[band]
        if band + 1 < len(self._starts) and rounded >= self._starts[band + 1]:
            return self.round_up(self._starts[band + 1])
        return rounded

    def threshold_passed(self, price: int, low: int, high: int) -> int:
        """The bound that the price is beyond, rounded inward to the tick; 0 if it is within both."""
        if price > high:
            return self.round_down(high)
        return self.round_up(low) if price < low else 0
