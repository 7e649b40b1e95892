"""What the routes share: the venue that a request is for, errors, and how values are spelled."""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING, Annotated, Any

from fastapi import Depends
from pydantic import BaseModel, ConfigDict
from starlette.requests import HTTPConnection

from venue.market import numbers
from venue.market.calendar import show_time
from venue.market.listing import Listing

if TYPE_CHECKING:
    from venue.server.run import Server
else:
    Server = Any


async def _server(connection: HTTPConnection) -> Server:
    server: Server = connection.scope["venue"]
    return server


# Routes must be `async`, so that they run on the venue's one thread of decisions.
Venue = Annotated[Server, Depends(_server)]


class ApiError(Exception):
    def __init__(self, status: int, field: str, text: str) -> None:
        super().__init__(text)
        self.status = status
        self.field = field
        self.text = text


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


def find_listing(venue: Server, symbol: str) -> Listing:
    exchange = venue.engine.gateway.exchange
    listing = exchange.listings.get(symbol) or exchange.by_isin.get(symbol)
    if listing is None:
        some = ", ".join(islice(exchange.listings, 5)) or "none yet"
        raise ApiError(404, "symbol", f"Unknown symbol {symbol[:40]!r}; use a listed one ({some})")
    return listing


def price(value: int) -> str | None:
    return numbers.show(value) if value else None


def moment(time: int) -> str | None:
    return show_time(time) if time else None
