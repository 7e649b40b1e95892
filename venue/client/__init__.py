"""A small synchronous FIX client, for scripts and tests.

```python
with Client("BROKER1") as client:
    report = client.order("buy", 100, "DEMO", limit="99.5")
    client.cancel(report)
```
"""

from venue.client.errors import ClientError, Disconnected, LogonRefused, NoAnswer, Refused, Unreachable
from venue.client.message import Message
from venue.client.names import FIX42, FIX44, FIXT11
from venue.client.trading import Client

__all__ = [
    "FIX42",
    "FIX44",
    "FIXT11",
    "Client",
    "ClientError",
    "Disconnected",
    "LogonRefused",
    "Message",
    "NoAnswer",
    "Refused",
    "Unreachable",
]
