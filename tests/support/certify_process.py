"""`venue certify` as a broker runs it: a process of its own, on free ports."""

import re
import subprocess
import sys
from contextlib import contextmanager
from types import SimpleNamespace

from venue.client.operator import Operator

COMMAND = [sys.executable, "-P", "-c", "from venue.cli import app; app()", "certify"]


@contextmanager
def certifying(folder, *flags):
    command = [*COMMAND, "--fix-port", "0", "--http-port", "0", "--report", folder, *flags]
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as process:
        try:
            fix_port, http_port = map(int, re.findall(r":(\d+)", process.stdout.readline()))
            operator = Operator(f"127.0.0.1:{http_port}")

            def prompt(after=0, wait=10):
                return operator.get("/api/certification/prompt", after=after, wait=wait)["prompt"]

            yield SimpleNamespace(process=process, fix_port=fix_port, http_port=http_port, prompt=prompt)
        finally:
            process.kill()
