"""Where the dictionaries and the built-in configs are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path
from typing import Final

_PACKAGE: Final = Path(__file__).resolve().parent
_ROOT: Final = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent

FIX_SPECS: Final = _ROOT / "fix_specs"
CONFIG: Final = _ROOT / "config"
