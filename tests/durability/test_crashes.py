"""A few rounds of the crash test. scripts/crash-test runs many."""

from durability.crash import CrashTest


def test_nothing_is_lost_doubled_or_reordered_when_the_venue_is_killed_under_load(tmp_path):
    counts = CrashTest(tmp_path, seed=1).run(rounds=5)
    exercised = ["trades in CONT", "trades in CALL", "trades in EXPERT", "trades in FUND", "published trades"]
    assert [name for name in [*exercised, "starts from a snapshot"] if not counts[name]] == []
