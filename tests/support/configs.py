"""Configs that many tests share."""

# One instrument in each of the real groups, and a fund agent that speaks FIX. Any other CompID may trade.
# Top-level keys go before it: 'snapshot_bytes = 1\n' + MARKETS.
MARKETS = """
accept_unknown_sessions = true
sessions = [{ comp_id = "AGENT", role = "fund_agent" }]
instruments = [
    { symbol = "LUXA", group = "lux-continuous", tick = "0.01", reference_price = "100", isin = "LU0000000017" },
    { symbol = "LUXB", group = "lux-auction", tick = "0.01", reference_price = "100" },
    { symbol = "EXPA", group = "expert-weekly", tick = "1", reference_price = "100" },
    { symbol = "FUNDA", group = "nav-daily", type = "fund", fund_agent = "AGENT" },
]
"""

# The demo's three markets with no simulated participants, so that their books start empty.
EMPTY_DEMO = """
accept_unknown_sessions = true
instruments = [
    { symbol = "DEMO", group = "demo-continuous", reference_price = 100 },
    { symbol = "DEMOX", group = "demo-auction", reference_price = 100 },
    { symbol = "DEMOF", group = "demo-nav", reference_price = 100, fund_agent = "auto" },
]
"""
