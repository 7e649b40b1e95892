"""A client that has the venue to itself is read ahead of the event loop."""

import pytest

from support.configs import MARKETS


@pytest.mark.parametrize("flags", [(), ("--busy-poll",)])
def test_a_lone_clients_orders_stay_in_order_and_its_socket_is_left_alone_once_it_has_gone(start_venue, flags):
    venue = start_venue(MARKETS, process=True, flags=flags)
    for turn in range(5):
        client = venue.client(f"B{turn}")
        for number in range(40):
            assert client.buy(f"N{number}", 1, "99") == [f"11=N{number}|150=0|37={40 * turn + number + 1}"]
        client.drop()
        # A new connection takes over the descriptor that was being read.
        answer = venue.http.get("/api/status", headers={"Connection": "close"})
        assert answer.json()["open_orders"] == 40 * (turn + 1)
