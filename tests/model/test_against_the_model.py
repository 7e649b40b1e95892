"""Hypothesis drives the engine and the reference model through the same days, and they must agree throughout.

VENUE_MODEL_RUNS=20 makes the search twenty times as long (add -o faulthandler_timeout=0), and VENUE_MODEL_SEED=N
sends it another way.
A failure prints the instrument and a shortened list of commands. With -s, it prints how often each case came up.
"""

import os
from collections import Counter

import pytest
from hypothesis import HealthCheck, given, note, seed, settings
from hypothesis import strategies as st

from model.commands import Habits
from model.comparison import Comparison

SCALE = int(os.environ.get("VENUE_MODEL_RUNS", "1"))
SEED = int(os.environ.get("VENUE_MODEL_SEED", "0"))
RUNS = {"lux-continuous": 260, "lux-auction": 90, "expert-weekly": 130}
STEPS = 150

# A search that no longer reaches one of these has stopped testing it.
EVERYWHERE = """
    entry in call, entry in trading_at_last, replace in call, replace in trading_at_last, replace keeps priority,
    replace ends the order, replace of an order in stops, cancel of an order in stops, cancel of an order in dormant,
    day order expires, till_date order expires, till_time order expires, opening_auction order expires,
    expiry at the time of an auction, auction-only order wakes, hidden quantity trades in auction, iceberg refills,
    incoming order trades at last, stop enters in trading_at_last, stops triggered together,
    self-match: cancel_resting, self-match: cancel_incoming, restart in call, restart in trading_at_last,
    enter refused: phase, enter refused: price, enter refused: quantity, enter refused: validity,
    enter refused: unsupported, enter refused: account, replace refused: unsupported, replace refused: phase
"""
AWKWARD = {
    "lux-continuous": """
        auction on lux-continuous, reservation, entry in reservation, replace in reservation, auction after reservation,
        timetable overrides reservation, auction postponed on lux-continuous, auction after postponed,
        close resets the static reference, stop triggers into a collar, stop triggers a stop,
        stop enters in reservation, immediate-or-cancel reaches a collar, minimum not met, minimum stopped by a collar,
        minimum with iceberg refills, minimum with self-match: cancel_resting, minimum with self-match: cancel_incoming,
        peg moves, peg trades, peg stops at its limit, peg's side empties, peg cancelled by reservation,
        peg cancelled by call, peg moves before a stop enters, internal matching jumps the queue,
        internal matching against an iceberg, resting market order trades, market-to-limit meets market orders alone,
        replace trades, cross, cross refused: price, cross refused: phase, entry in book_management,
        closing_auction order expires, till_cancelled order expires, restart in continuous, restart in reservation,
        restart in postponed
    """,
    "lux-auction": """
        auction on lux-auction, auction postponed on lux-auction, timetable overrides postponed, entry in postponed,
        replace in postponed, auction-only order carries over, closing_auction order expires,
        market-to-limit takes the auction price, entry in book_management, cross refused: unsupported
    """,
    "expert-weekly": """
        auction on expert-weekly, auction halted, resting orders cross as trading-at-last starts,
        hidden quantity trades in trading_at_last, auction-only order carries over
    """,
}


@pytest.mark.parametrize("group", RUNS)
def test_the_engine_does_what_the_model_does(group):
    reached = Counter()

    @seed(SEED)
    @settings(max_examples=RUNS[group] * SCALE, suppress_health_check=list(HealthCheck), report_multiple_bugs=False)
    @given(st.binary(min_size=8, max_size=8), st.binary(min_size=STEPS, max_size=STEPS))
    def run(run_seed, steps):
        habits = Habits(group, run_seed)
        both = Comparison(habits.setup, habits.start)
        commands = []
        try:
            for index, step in enumerate(steps):
                if step:  # shrinking drops a step by making it zero
                    commands.append(habits.command(both.model, run_seed + bytes([index, step])))
                    both.do(*commands[-1])
        except Exception:
            note("\n".join(map(repr, [habits.setup, habits.start, *commands])))
            raise
        reached.update(both.model.reached, commands=len(commands))

    run()
    wanted = [case.strip() for case in f"{EVERYWHERE},{AWKWARD[group]}".split(",")]
    print(group, sorted((reached[case], case) for case in [*wanted, "commands"]))
    assert [case for case in wanted if reached[case] == 0] == []
