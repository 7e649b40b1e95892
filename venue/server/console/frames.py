"""Builds one browser's frames. Every panel is of bounded size, and is left out while it has not changed."""

from collections.abc import Callable, Collection
from itertools import islice
from typing import Any, Final, Generic, TypeVar

from msgspec import Raw, json
from pydantic import BaseModel

from venue.client.names import FIX44, names
from venue.gateway.client import Client
from venue.gateway.timings import Histogram
from venue.market.calendar import show_time
from venue.market.listing import Listing
from venue.market.nav.fund import Fund
from venue.server.api.clock import show_clock
from venue.server.api.common import Venue
from venue.server.api.desk import Blotter
from venue.server.api.orders import order_view
from venue.server.api.sessions import session_view
from venue.server.api.status import show_status
from venue.server.console import certifying, markets
from venue.server.console.fix_tail import FixTail
from venue.server.console.wants import Listed, Wants

T = TypeVar("T")

PAGE: Final = 50
_NOTICES: Final = 60
_NOTICE_TEXT: Final = 600

_encode: Final = json.Encoder(enc_hook=BaseModel.model_dump).encode


class Finder(Generic[T]):
    """Pages through what matches a search. Its collection only grows, so each item is looked at once a search."""

    _A_FRAME: Final = 2000

    def __init__(self, words_of: Callable[[T], str], view: Callable[[T], object]) -> None:
        self._words_of, self._view = words_of, view
        self._search: tuple[str, bool] | None = None
        self._found: list[T] = []
        self._looked = 0

    def page(self, items: Collection[T], wanted: Listed) -> dict[str, Any]:
        if self._search != (wanted.search, wanted.funds_only):
            self._search, self._found, self._looked = (wanted.search, wanted.funds_only), [], 0
        words = wanted.search.casefold().split()
        if self._looked < len(items):
            for item in islice(items, self._looked, self._looked + self._A_FRAME):
                self._looked += 1
                if wanted.funds_only and not isinstance(item, Fund):
                    continue
                if not words or all(map(self._words_of(item).casefold().__contains__, words)):
                    self._found.append(item)
        return {
            "rows": [self._view(item) for item in self._found[wanted.skip : wanted.skip + PAGE]],
            "skip": wanted.skip,
            "size": PAGE,
            "total": len(self._found),
            "searching": self._looked < len(items),
        }


def _listing_words(listing: Listing) -> str:
    spec = listing.spec
    return f"{spec.symbol} {spec.name} {spec.isin} {spec.type} {spec.group.name} {spec.group.market}"


def _session_words(client: Client) -> str:
    return f"{client.name} {client.member.name} {client.role}"


def _timing_row(histogram: Histogram) -> dict[str, Any]:
    """In microseconds."""
    name = names(FIX44).message(histogram.msg_type) or histogram.msg_type
    row = {"name": name, "count": histogram.count, "mean": round(histogram.total / histogram.count / 1000, 1)}
    return row | {f"p{percent}": histogram.percentile(percent) / 1000 for percent in (50, 90, 99)}


class Viewer:
    def __init__(self, venue: Venue, blotter: Blotter) -> None:
        self._venue = venue
        self._blotter = blotter
        self._instruments = Finder(_listing_words, markets.row)
        self._sessions = Finder(_session_words, session_view)
        self._tail: FixTail | None = None
        self._sent: dict[str, bytes] = {}

    async def frame(self, wants: Wants) -> str:
        panels = {"clock": await show_clock(self._venue), "status": await show_status(self._venue)}
        encoded = {name: _encode(panel) for name, panel in (panels | self._panels(wants)).items()}
        changed = {name: Raw(panel) for name, panel in encoded.items() if self._sent.get(name) != panel}
        self._sent = encoded
        return _encode(changed).decode()

    def _panels(self, wants: Wants) -> dict[str, Any]:
        gateway = self._venue.engine.gateway
        listings = gateway.exchange.listings
        controls = self._venue.certification
        panels: dict[str, Any] = {}
        if controls is not None:
            panels["certifying"] = {"finished": controls.board.finished}
            if wants.certification is not None:
                panels["certification"] = certifying.panel(controls, wants.certification)
        if wants.instruments is not None:
            panels["instruments"] = self._instruments.page(listings.values(), wants.instruments)
        if wants.instrument is not None:
            listing = listings.get(wants.instrument.symbol)
            panels["instrument"] = (
                {"unknown": wants.instrument.symbol}
                if listing is None
                else markets.detail(gateway, listing, wants.instrument)
            )
        if wants.desk:
            panels["desk"] = [order_view(order) for order in self._blotter.newest(PAGE)]
        if wants.sessions is not None:
            panels["sessions"] = self._sessions.page(gateway.clients.values(), wants.sessions)
            panels["timings"] = [_timing_row(each) for each in gateway.timings.histograms()]
        if wants.notices:
            panels["notices"] = [
                vars(notice) | {"time": show_time(notice.time), "text": notice.text[-_NOTICE_TEXT:]}
                for notice in islice(reversed(self._venue.notices.latest), _NOTICES)
            ]
        if wants.log is not None:
            if self._tail is None or self._tail.search != wants.log:
                self._tail = FixTail(gateway.recorder.journal, wants.log)
            panels["log"] = self._tail.panel(wants.paused)
            panels["message"] = self._tail.decoded(wants.message)
        return panels
