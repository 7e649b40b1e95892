"""The built-in "auto" fund agent. It is bound by the same rules as one that speaks FIX."""

from contextlib import suppress
from random import Random

from venue.market import codes
from venue.market.calendar import SECOND
from venue.market.floor import PARTICIPANT
from venue.market.nav.cycle import Cycle
from venue.market.nav.fund import Fund
from venue.market.numbers import SCALE, WHOLE
from venue.market.order import Order
from venue.market.refusal import Refusal

_FIRST_NAV = 100 * SCALE  # of a fund with no reference price


class AutoFundAgent:
    """Each of its choices is drawn from the seed and the order or cycle, so a restart changes none."""

    def __init__(self, fund: Fund, seed: int) -> None:
        self._fund = fund
        self._behaviour = fund.spec.auto_agent
        self._seed = f"{seed} {fund.symbol}"
        # The value per unit, before any premium or discount, and the execution price that it last gave.
        stored: list[int] = fund.floor.notes("nav").get(fund.symbol, [0, 0])
        self._value, self._quoted = stored
        fund.on_order = self._schedule_decision
        fund.on_price_entry = self._schedule_price
        for order in fund.waiting():
            self._schedule_decision(order)
        self._schedule_price()

    def _schedule_decision(self, order: Order) -> None:
        time = max(order.entered + self._behaviour.delay * SECOND, self._fund.cycles[order.cut_off].confirm_from)
        self._fund.floor.at(time, PARTICIPANT, lambda: self._decide(order))

    def _decide(self, order: Order) -> None:
        if order.status != codes.PENDING:
            return
        if Random(f"{self._seed} order {order.id}").randrange(WHOLE) < self._behaviour.rejection_rate:
            self._fund.reject(order, "LIMIT: the fund's net issue or redemption limit is reached")
        else:
            self._fund.confirm(order)

    def _schedule_price(self) -> None:
        self._fund.floor.at(self._fund.floor.now, PARTICIPANT, self._enter_price)

    def _enter_price(self) -> None:
        fund = self._fund
        while (cycle := fund.cycle_to_price()) is not None and cycle.price == 0:
            price = self._next_price(cycle)
            with suppress(Refusal):  # the safeguard wants a large move confirmed
                fund.enter_price(price)
            fund.enter_price(price)
            fund.settle()

    def _next_price(self, cycle: Cycle) -> int:
        fund, behaviour = self._fund, self._behaviour
        if fund.reference != self._quoted or self._value == 0:  # the operator has set another price since
            self._value = fund.reference or _FIRST_NAV
        deviations = round(Random(f"{self._seed} cycle {cycle.cut_off}").gauss() * 1000)  # in thousandths
        self._value = max(
            self._value + self._value * behaviour.volatility * deviations // (1000 * WHOLE), self._value // 2
        )
        net_issue = sum(
            (order.cash or order.quantity * self._value) * (1 if order.side == codes.BUY else -1)
            for order in cycle.orders.values()
        )
        margin = behaviour.premium if net_issue > 0 else -behaviour.discount if net_issue < 0 else 0
        self._quoted = fund.ticks.round_down(self._value * (WHOLE + margin) // WHOLE) or fund.ticks.round_up(1)
        fund.floor.note("nav", fund.symbol, [self._value, self._quoted])
        return self._quoted
