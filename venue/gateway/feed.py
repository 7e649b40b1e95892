"""An instrument's market data. It exists only while someone subscribes.

Subscribers that ask for the same thing share a channel, whose messages are built once. Updates go out
once for each batch of input: every trade, and the book as it then stands.
"""

from typing import final

from librt.strings import BytesWriter

from venue.fix import tag, wire
from venue.fix.dictionary import FIX50
from venue.gateway import dialect, entries
from venue.gateway.client import Client
from venue.gateway.entries import CHANGE, DELETE, Entry
from venue.gateway.views import ByLimit, ByOrder, SideView
from venue.market import phases
from venue.market.auction_book import AuctionBook
from venue.market.listing import Listing
from venue.market.nav.fund import Fund
from venue.market.trade import Trade


@final
class Channel:
    def __init__(self, listing: Listing, kinds: bytes, depth: int, by_order: bool, incremental: bool) -> None:
        self.key = (kinds, depth, by_order, incremental)
        self.listing = listing
        self.by_order = by_order
        self.subscriptions: list[Subscription] = []
        self._kinds = kinds
        self._incremental = incremental
        self._sides: list[SideView] = []
        if isinstance(listing, AuctionBook):
            for kind, side in ((entries.BID, listing.bids), (entries.OFFER, listing.offers)):
                if kind in kinds:
                    self._sides.append(ByOrder(side, kind, depth) if by_order else ByLimit(side, kind, depth))
        self._prices = self._prices_now()

    def snapshot(self, trades: list[Trade]) -> list[Entry]:
        found = [entry for side in self._sides for entry in side.snapshot()]
        if entries.TRADE in self._kinds:
            found += [entries.trade_entry(trade) for trade in trades if not trade.cancelled]
        return found + self._prices_now()

    def _prices_now(self) -> list[Entry]:
        listing, kinds = self.listing, self._kinds
        found: list[Entry] = []
        in_call = phases.is_call(listing.phase) and (entries.THEORETICAL in kinds or entries.IMBALANCE in kinds)
        if in_call and isinstance(listing, AuctionBook) and (outcome := listing.outcome()) is not None:
            found.append(Entry(entries.THEORETICAL, outcome.price, outcome.volume))
            found.append(Entry(entries.IMBALANCE, 0, abs(outcome.surplus)))
            found[0].surplus = found[1].surplus = outcome.surplus
        if listing.close_price != 0:
            found.append(Entry(entries.NAV if isinstance(listing, Fund) else entries.CLOSE, listing.close_price, 0))
        return [entry for entry in found if entry.kind in kinds]

    def publish(self, trades: list[Trade], is_price_new: bool) -> None:
        changes = [entries.trade_entry(trade) for trade in trades] if entries.TRADE in self._kinds else []
        if not (self.by_order and self.listing.fast_market):  # L13
            for side in self._sides:
                side.update(changes)
        elif not self._incremental:
            return
        self._update_prices(changes, is_price_new)
        if len(changes) == 0:
            return
        shown = changes if self._incremental else self.snapshot(trades or latest_trade(self.listing))
        bodies: dict[int, bytes] = {}
        for subscription in self.subscriptions:
            client = subscription.client
            spelling = client.level * 10 + client.session.decimals
            if spelling not in bodies:
                bodies[spelling] = body(client, self.listing, shown, self._incremental)
            subscription.send(bodies[spelling], self._incremental)

    def _update_prices(self, changes: list[Entry], is_price_new: bool) -> None:
        before, self._prices = self._prices, self._prices_now()
        if len(before) == 0 and len(self._prices) == 0:
            return
        gone = {entry.kind: entry for entry in before}
        for entry in self._prices:
            old = gone.pop(entry.kind, None)
            if old is None:
                changes.append(entry)
            elif entry.differs_from(old) or (is_price_new and entry.kind in (entries.CLOSE, entries.NAV)):
                changes.append(entry.as_action(CHANGE))
        changes += [entry.as_action(DELETE) for entry in gone.values()]


@final
class Subscription:
    def __init__(self, client: Client, request_id: bytes, route: bytes, channel: Channel) -> None:
        self.client = client
        self.channel = channel
        self.route = route
        self._request = b"262=%b\x01" % request_id

    def send(self, fields: bytes, incremental: bool) -> None:
        session = self.client.session
        out = session.begin(b"X" if incremental else b"W", self.route)
        out.write(self._request)
        out.write(fields)
        session.send()


def body(client: Client, listing: Listing, shown: list[Entry], incremental: bool) -> bytes:
    out = BytesWriter()
    if not incremental:
        dialect.put_instrument(out, listing)
        if client.level == FIX50:
            wire.put(out, tag.LastUpdateTime, client.market_stamp.of(listing.floor.now))
    entries.write_entries(out, shown, client.level, client.market_stamp, listing.code if incremental else b"")
    return out.getvalue()


def latest_trade(listing: Listing) -> list[Trade]:
    """The last that is published and stands, if it is near enough to find."""
    trade_id = listing.last_trade
    for _ in range(100):
        trade = listing.floor.listener.past_trade(trade_id)
        if trade is None:
            break
        if trade.published and not trade.cancelled:
            return [trade]
        trade_id = trade.previous
    return []


@final
class Feed:
    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self.channels: dict[tuple[bytes, int, bool, bool], Channel] = {}
        self.trades: list[Trade] = []  # since the last update
        self.is_price_new = False

    def join(self, subscription: Subscription) -> None:
        channel = subscription.channel = self.channels.setdefault(subscription.channel.key, subscription.channel)
        channel.subscriptions.append(subscription)
        self._watch_orders(False)

    def leave(self, subscription: Subscription) -> None:
        channel = subscription.channel
        channel.subscriptions.remove(subscription)
        if not channel.subscriptions:
            del self.channels[channel.key]
            self._watch_orders(False)

    def publish(self) -> None:
        for channel in self.channels.values():
            channel.publish(self.trades, self.is_price_new)
        self.trades, self.is_price_new = [], False
        self._watch_orders(True)

    def _watch_orders(self, were_shown: bool) -> None:
        """Has the book list the orders that change, for as long as a channel by order needs them."""
        book = self.listing
        if not isinstance(book, AuctionBook):
            return
        is_needed = False
        for channel in self.channels.values():
            is_needed = is_needed or channel.by_order
        for side in (book.bids, book.offers):
            if not is_needed:
                side.changed = None
            elif side.changed is None or (were_shown and not book.fast_market):
                side.changed = []
