"""Sales of unclaimed bearer securities, §12 (E9). The venue enters the order for the selling member."""

from collections.abc import Callable
from typing import Any, Final, final

from venue.market import codes, phases
from venue.market.calendar import add_months, show_day, time_on
from venue.market.exchange import Exchange
from venue.market.expert.market import ExpertMarket
from venue.market.floor import NEVER, PARTICIPANT, Author
from venue.market.listing import Listing
from venue.market.members import Trader
from venue.market.order import Order
from venue.market.refusal import OTHER, TOO_LATE, UNSUPPORTED, Refusal
from venue.market.terms import check_price, check_quantity
from venue.market.timetable import BEGIN_PHASE

_KIND: Final = "sale"


def _check_terms(listing: Listing, quantity: int, limit: int) -> None:
    check_quantity(listing, "quantity", quantity)
    if limit != 0:
        check_price(listing, "limit price", limit)


@final
class Sales:
    def __init__(
        self, exchange: Exchange, trader_for: Callable[[str], Trader], alert: Callable[[str, str], None]
    ) -> None:
        """`alert` takes a symbol, since a sale may outlive its instrument."""
        self._exchange = exchange
        self._floor = exchange.floor
        self._trader_for = trader_for
        self._alert = alert
        self._due = 0  # of the next review

    def all(self) -> list[dict[str, Any]]:
        """`order_id` is 0 until it starts, and `lapsed` is set if it never could."""
        return sorted(self._floor.notes(_KIND).values(), key=lambda sale: sale["id"])

    def register(self, listing: Listing, member: str, quantity: int, limit: int, notice: int, start: int) -> int:
        """With `start` 0 it starts as soon as it may. Returns its id."""
        if not isinstance(listing, ExpertMarket):
            raise Refusal(UNSUPPORTED, "Unclaimed securities are sold on the Expert Market only (Expert Market §12)")
        _check_terms(listing, quantity, limit)
        parameters = listing.spec.parameters
        earliest = add_months(notice, parameters.sale_notice_months)
        latest = add_months(notice, parameters.sale_notice_months + parameters.sale_start_months)
        latest = listing.timetable.calendar.on_or_before(latest)
        if latest < listing.trading_day:
            raise Refusal(TOO_LATE, f"The notice ran out on {show_day(latest)}; publish another (Expert Market §12)")
        earliest = max(earliest, self._floor.today)
        if start != 0 and not earliest <= start <= latest:
            raise Refusal(OTHER, f"Start it from {show_day(earliest)} to {show_day(latest)} (Expert Market §12)")
        sale_id = len(self._floor.notes(_KIND)) + 1
        sale: dict[str, Any] = {"id": sale_id, "symbol": listing.symbol, "member": member, "quantity": quantity}
        sale.update(limit=limit, notice=notice, start=start or earliest, latest=latest, order_id=0, lapsed=False)
        self._floor.note(_KIND, str(sale_id), sale)
        self.review()
        return sale_id

    def resume(self) -> None:
        """After a restart, once all is restored."""
        self._floor.at(self._floor.now, PARTICIPANT, self._review_config)

    def _review_config(self) -> None:
        """The start is not refused, as it is for an order, because a waiting sale cannot be cancelled."""
        for sale in self._waiting():
            if misfit := self._misfit(sale):
                text = f"Sale {sale['id']} cannot start: {misfit}. Put the config back by {show_day(sale['latest'])}"
                self._alert(sale["symbol"], f"{text}, or it lapses (Expert Market §12)")
        self.review()

    def _misfit(self, sale: dict[str, Any]) -> str:
        """What the config has changed under it, if anything."""
        listing = self._exchange.listings.get(sale["symbol"])
        if not isinstance(listing, ExpertMarket):
            return f"the instrument {sale['symbol']} is {'gone' if listing is None else 'on another market'}"
        if sale["member"] not in self._exchange.members:
            return f"the member {sale['member']} is gone"
        try:
            _check_terms(listing, sale["quantity"], sale["limit"])
        except Refusal:
            return f"it is off the new lot or tick of {listing.symbol}"
        return ""

    def _waiting(self) -> list[dict[str, Any]]:
        return [sale for sale in self.all() if sale["order_id"] == 0 and not sale["lapsed"]]

    def review(self) -> None:
        """Starts the sales that can start, and comes back when the timetable may let the others.

        It also runs after an operator's action, which may have lifted what held one up.
        """
        floor, due = self._floor, NEVER
        for sale in self._waiting():
            due = min(due, self._try(sale))
        if due != NEVER and not floor.now < self._due <= due:
            self._due = due
            floor.at(due, PARTICIPANT, self._wake)

    def _wake(self) -> None:
        if self._due == self._floor.now:  # else an earlier time has taken this one's place
            self.review()

    def _try(self, sale: dict[str, Any]) -> int:
        """Returns when to try again."""
        floor, listing = self._floor, self._exchange.listings.get(sale["symbol"])
        if floor.today < sale["start"]:
            return time_on(sale["start"])
        if floor.today > sale["latest"]:
            sale["lapsed"] = True
            text = f"Sale {sale['id']} could not start by {show_day(sale['latest'])}, and lapsed"
            self._alert(sale["symbol"], f"{text}; publish another notice (Expert Market §12)")
        elif not isinstance(listing, ExpertMarket) or self._misfit(sale):
            return time_on(sale["latest"] + 1)
        elif not self._enter(listing, sale):
            next_phase = listing.timetable.next(BEGIN_PHASE, floor.now).time
            resumes = listing.resumes_at if listing.resumes_at > floor.now else NEVER
            return min(next_phase, resumes, time_on(sale["latest"] + 1))
        floor.note(_KIND, str(sale["id"]), sale)
        return NEVER

    def _enter(self, listing: ExpertMarket, sale: dict[str, Any]) -> bool:
        if listing.phase != phases.CALL:
            return False
        kind = codes.LIMIT if sale["limit"] else codes.MARKET
        order = Order(self._trader_for(sale["member"]), listing, codes.SELL, kind, sale["quantity"], sale["limit"])
        order.validity = codes.TILL_CANCELLED
        try:
            order.trader.member.check_admitted(listing.symbol)
            listing.check(order)
        except Refusal:
            return False
        taken = {each.reference for each in self._floor.orders.values() if each.trader is order.trader}
        order.reference = b"(sale %d)" % sale["id"]
        while order.reference in taken:  # the member may have used that very name
            order.reference += b"+"
        with Author(self._floor, codes.BY_VENUE, "venue"):  # not the member, whose order it is
            listing.accept(order)
        listing.on_sale[order.id] = 1 + listing.spec.parameters.sale_repeats
        sale["order_id"] = order.id
        return True
