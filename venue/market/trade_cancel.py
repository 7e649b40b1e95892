"""Cancels trades that have been made (L13, N13). The quantity is not offered again."""

from venue.market import numbers, phases
from venue.market.calendar import time_on
from venue.market.codes import CANCELLED, FILLED, NAV_TRADE, ON_TRADE_CANCEL
from venue.market.floor import NEVER
from venue.market.listing import Listing
from venue.market.luxembourg.market import Luxembourg
from venue.market.refusal import OTHER, TOO_LATE, Refusal
from venue.market.timetable import START_DAY
from venue.market.trade import Trade


def check_stands(trade: Trade) -> None:
    if trade.cancelled:
        raise Refusal(TOO_LATE, f"Trade {trade.id} is cancelled already")


def trades_at(listing: Listing, price: int, start: int, end: int) -> list[Trade]:
    """Those that stand, oldest first. Bounds are included."""
    found = listing.history.at_price(price, start, end)
    if not found:
        raise Refusal(OTHER, f"{listing.symbol} has no trade at {numbers.show(price)} in that time; list its trades")
    return found


def cancel_trades(listing: Listing, trades: list[Trade], text: str) -> None:
    floor = listing.floor
    day_start = listing.timetable.latest(START_DAY, floor.now).time
    for trade in trades:
        trade.cancelled = True
        listing.history.take_back(trade)
        if trade.time >= day_start:
            listing.volume = max(listing.volume - trade.quantity, 0)
        listing.touch()
        floor.listener.trade_changed(trade, text)
        for order_id in (trade.buy_order, trade.sell_order):
            order = floor.find_order(order_id)
            if order is not None:
                order.filled -= trade.quantity
                order.turnover -= trade.turnover
                if order.status == FILLED:
                    order.status = CANCELLED
                elif not order.is_finished:
                    order.quantity -= trade.quantity  # so that what is open stays as it was
                floor.report(ON_TRADE_CANCEL, order, trade, text)
    prices = {trade.price for trade in trades if trade.kind < NAV_TRADE}
    if listing.close_price in prices:
        _restore_close(listing)
    if listing.last_price in prices:
        _restore_reference(listing)
        listing.last_price = _price_before(listing, NEVER)


def _price_before(listing: Listing, time: int) -> int:
    """Of the last trade in the book that stands; 0 if there never was one."""
    price = 0
    for trade in listing.history.back_from(listing.history.id_near(time)):
        if trade.kind < NAV_TRADE and not trade.cancelled and trade.time < time:
            return trade.price
        price = trade.prior_reference if trade.previous != 0 else 0  # all that is known where the records end
    return price


def _restore_close(listing: Listing) -> None:
    price = _price_before(listing, time_on(listing.trading_day))
    if price != listing.close_price:
        listing.close_price = price
        listing.floor.listener.price_set(listing)


def _restore_reference(listing: Listing) -> None:
    """B5: undoes what the cancelled trades did to it, unless it was set since or is fixed for trading-at-last."""
    reference = listing.reference
    for trade in listing.trades():
        if trade.kind < NAV_TRADE:
            if not trade.cancelled:
                break
            if trade.price == reference:
                reference = trade.prior_reference
    if reference == listing.reference or listing.phase == phases.AT_LAST:
        return
    if isinstance(listing, Luxembourg) and listing.collars.static.reference == listing.reference:
        listing.set_reference(reference)  # the static collar was around the cancelled price too
    else:
        listing.reference = reference
