"""The trading phases, and what each accepts. The numbers are stored in the journal."""

from typing import Final

from venue.market.refusal import WRONG_PHASE, Refusal

CLOSED: Final = 0
CALL: Final = 1
DETERMINATION: Final = 2
CONTINUOUS: Final = 3
AT_LAST: Final = 4
BOOK_MANAGEMENT: Final = 5
RESERVATION: Final = 6
POSTPONED: Final = 7
SUSPENDED: Final = 8
INACTIVE: Final = 9
ORDER_ENTRY: Final = 10
CONFIRMATION_ONLY: Final = 11

ENTER: Final = 1
CHANGE: Final = 2
CANCEL: Final = 4
IMMEDIATE: Final = 8  # immediate-or-cancel, fill-or-kill, minimum quantity, peg and cross
ORDERS: Final = ENTER | CHANGE | CANCEL

# fmt: off
TABLE: Final = (
    # name                  accepts             what a refusal says
    ("closed",              0,                  "the market is closed; send it in trading hours"),
    ("call",                ORDERS,             ""),
    ("price_determination", 0,                  "the auction price is being determined; send it after the auction"),
    ("continuous",          ORDERS | IMMEDIATE, ""),
    ("trading_at_last",     ORDERS,             ""),
    ("book_management",     ORDERS,             ""),
    ("reservation",         ORDERS,             ""),
    ("postponed",           ORDERS,             ""),
    ("suspended",           CANCEL,             "trading is suspended; wait until the operator resumes it"),
    ("inactive",            CANCEL,             "it has no reference price yet; ask the operator to set one"),
    ("order_entry",         ENTER | CANCEL,     ""),
    ("confirmation_only",   ENTER | CANCEL,     ""),
)
# fmt: on
NAMES: Final = [row[0] for row in TABLE]
_ACCEPTS: Final = [row[1] for row in TABLE]
_REASONS: Final = [row[2] for row in TABLE]


def accepts(phase: int, action: int) -> bool:
    return _ACCEPTS[phase] & action != 0


def is_call(phase: int) -> bool:
    """Whether orders are gathering for an auction."""
    return phase in (CALL, DETERMINATION, RESERVATION, POSTPONED)


def refusal(phase: int, symbol: str, rule: str) -> Refusal:
    return Refusal(WRONG_PHASE, f"{symbol}: {_REASONS[phase]} ({rule})")
