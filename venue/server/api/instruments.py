"""Instruments."""

from fastapi import APIRouter
from pydantic import BaseModel, Field

from venue.market import phases
from venue.server.api.common import Venue, find_listing, price

router = APIRouter(prefix="/api/instruments", tags=["instruments"])


class InstrumentView(BaseModel):
    symbol: str
    market: str
    group: str
    phase: str
    reference_price: str | None
    last_price: str | None
    volume: int = Field(description="The trading day's total")


@router.get("/{symbol:path}")
async def show_instrument(venue: Venue, symbol: str) -> InstrumentView:
    listing = find_listing(venue, symbol)
    return InstrumentView(
        symbol=listing.symbol,
        market=listing.spec.group.market,
        group=listing.spec.group.name,
        phase=phases.NAMES[listing.phase],
        reference_price=price(listing.reference),
        last_price=price(listing.last_price),
        volume=listing.volume,
    )
