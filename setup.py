"""Compiles the order path and the load generator with mypyc, and puts fix_specs/ and config/ inside the package.

Only a wheel is compiled. It is interpreted too when no C compiler works, or with VENUE_INTERPRETED=1.
"""

import ast
import os
import shutil
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_py import build_py
from setuptools.errors import BaseError, CCompilerError

ORDER_PATH = ("venue/fix", "venue/market", "venue/gateway", "venue/store")
# The load generator must outrun the venue.
GENERATOR = ("venue/bench/generator.py", "venue/bench/ledger.py", "venue/bench/line.py")
INTERPRETED: tuple[str, ...] = ()  # files on the order path that are left as source, such as "venue/store/export.py"
TURN = ("venue/server/clock.py", "venue/server/connection.py", "venue/server/engine.py")  # runs at every read
SHIPPED = ("config", "fix_specs")  # venue/resources.py finds them


class BuildWithShippedFolders(build_py):
    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            for folder in SHIPPED:
                shutil.copytree(folder, Path(self.build_lib, "venue", "_shipped", folder))


def has_code(path: Path) -> bool:
    module = ast.parse(path.read_bytes(), path)
    return len(module.body) > (ast.get_docstring(module) is not None)


def order_path_modules() -> list[str]:
    paths = sorted(path for folder in ORDER_PATH for path in Path(folder).rglob("*.py"))
    return [path.as_posix() for path in paths if path.as_posix() not in INTERPRETED and has_code(path)] + [*TURN]


def compiler_works(scratch: Path) -> bool:
    """Builds an empty extension, which needs a compiler, a linker and Python's headers."""
    source = scratch / "probe.c"
    source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
    command = Distribution({"ext_modules": [Extension("probe", [str(source)])]}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(scratch / "probe")
    try:
        command.ensure_finalized()
        command.run()
    except (BaseError, CCompilerError, OSError) as error:
        print(f"fix-venue: no working C compiler ({error}), so the order path is interpreted", file=sys.stderr)
        return False
    return True


def extensions(scratch: Path) -> list[Extension]:
    if "bdist_wheel" not in sys.argv or os.environ.get("VENUE_INTERPRETED", "0") not in ("", "0"):
        return []
    if not compiler_works(scratch):
        return []
    from mypyc.build import mypycify

    # pyproject.toml names the packages to check, which mypy won't take together with a list of files.
    flags = ["--config-file=", "--strict", "--follow-imports=silent", f"--cache-dir={scratch / 'mypy'}"]
    modules = mypycify(
        [*flags, *order_path_modules(), *GENERATOR],
        opt_level="2",
        debug_level="0",
        group_name="venue._order_path",
        target_dir=str(scratch / "c"),
    )
    if os.name != "nt":
        for module in modules:
            # A newer compiler's warnings must not stop an install. Hidden symbols let it call and inline directly.
            module.extra_compile_args = [*module.extra_compile_args, "-Wno-error", "-fvisibility=hidden"]
    return modules


# Each build gets a new folder, so that nothing of an earlier one, compiled or not, can reach the wheel.
with tempfile.TemporaryDirectory(prefix="fix-venue-build-") as scratch:
    setup(
        ext_modules=extensions(Path(scratch)),
        cmdclass={"build_py": BuildWithShippedFolders},
        options={"build": {"build_base": str(Path(scratch, "build")), "parallel": os.cpu_count()}},
    )
