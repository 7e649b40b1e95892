"""The market clock."""

from datetime import datetime

from fastapi import APIRouter
from pydantic import BaseModel, Field, field_validator

from venue.market.calendar import show_time, to_time
from venue.server.api.common import ApiError, Body, Venue
from venue.server.clock import LATEST, YEARS

router = APIRouter(prefix="/api/clock", tags=["clock"])


class ClockView(BaseModel):
    now: str
    mode: str = Field(description="real, manual, or a factor such as 60x")


class Advance(Body):
    to: datetime = Field(description="Without an offset it is Central European time")

    @field_validator("to", mode="before")
    @classmethod
    def _read_time(cls, value: object) -> datetime:
        """As `--start` reads it. Left to itself, pydantic would take a number for seconds since 1970."""
        try:
            return datetime.fromisoformat(value if isinstance(value, str) else "")
        except ValueError:
            raise ValueError("write a time such as 2027-01-05T11:30:00+01:00") from None


@router.get("")
async def show_clock(venue: Venue) -> ClockView:
    return ClockView(now=show_time(venue.engine.now()), mode=venue.engine.clock.mode)


@router.post("/advance")
async def advance_clock(venue: Venue, body: Advance) -> ClockView:
    """Runs everything due up to and including that time, and queues its FIX messages before it answers."""
    to, now = to_time(body.to), venue.engine.now()
    if to < now - now % 1000:
        raise ApiError(409, "to", f"The market clock never goes back; give {show_time(now)} or later")
    if to > LATEST:
        raise ApiError(422, "to", f"That is out of range; {YEARS}")
    await venue.engine.advance(to)
    return await show_clock(venue)
