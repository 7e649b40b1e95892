"""How a command ends when the user has something to put right."""

import sys
from typing import NoReturn


def fail(message: object, status: int = 1) -> NoReturn:
    """Prints the cause and the remedy on standard error, with no traceback."""
    print(f"venue: {message}", file=sys.stderr)
    sys.exit(status)
