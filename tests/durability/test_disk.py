"""A full disk, and `fsync`. A limit on a file's size stands in for the full disk."""

import os
import resource
import shutil
import subprocess
import sys
import time

import pytest

from support.configs import MARKETS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit, and a preloaded library")

# Stands in for the C library's fsync. It fails while a file exists, and otherwise logs the length that is now safe.
FSYNC = """
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
int fsync(int file) {
    struct stat status;
    if (access("failing", F_OK) == 0) { errno = EIO; return -1; }
    FILE *log = fopen("synced", "a");
    fstat(file, &status);
    if (S_ISDIR(status.st_mode)) fputs("folder\\n", log); else fprintf(log, "%ld\\n", (long) status.st_size);
    return fclose(log);
}
"""


@pytest.fixture
def venue(start_venue):
    venue = start_venue(MARKETS, process=True)
    venue.buyer = venue.client("B")
    venue.buyer.buy("A", 10, "99", "58=" + "x" * 20000)  # the limit is on the log too, so the journal must be longer
    return venue


def size(venue):
    return (venue.data / "journal").stat().st_size


def leave_room(venue, room):
    hard = resource.getrlimit(resource.RLIMIT_FSIZE)[1]
    resource.prlimit(venue.process.pid, resource.RLIMIT_FSIZE, (hard if room is None else size(venue) + room, hard))


def await_log(venue, text):
    deadline = time.monotonic() + 20
    while text not in venue.log:
        assert time.monotonic() < deadline, venue.log
        time.sleep(0.01)


def test_an_action_that_meets_a_full_disk_says_so_and_takes_effect_when_there_is_room(venue):
    leave_room(venue, 30)
    answer = venue.http.post("/api/orders/1/cancel", json={})
    assert answer.status_code == 507 and "takes effect when there is room" in answer.json()["error"]
    assert "free some disk space" in str(venue.get("/api/status"))
    latecomer = venue.client("S", logon=None).connect()
    latecomer.send("A")
    assert latecomer.connection.read(0.3) is None and venue.buyer.connection.read(0) is None

    leave_room(venue, None)
    assert venue.buyer.receive() == "11=A|150=4"
    assert latecomer.receive() == "35=A|34=1"
    venue.restart(kill=True)
    assert venue.buyer.reconnect() == []
    assert venue.buyer.status("A") == ["39=4"]


def test_a_stop_while_stalled_acknowledges_nothing_and_the_client_resends(venue):
    before = size(venue)
    leave_room(venue, 30)
    venue.buyer.send("D", "11=B|55=LUXA|54=1|38=5|40=2|44=98")
    await_log(venue, "journal stalled")
    venue.process.terminate()
    assert venue.buyer.until_closed() == []
    assert venue.process.wait(20) == 0 and "never acknowledged" in venue.log
    assert size(venue) == before
    venue.restart(kill=True)
    assert venue.buyer.reconnect() == ["11=B|150=0|37=2"]


@pytest.mark.parametrize("case", ["new", "used", "torn"])
def test_a_full_disk_at_the_start_is_refused_and_the_next_start_has_everything(start_venue, case):
    venue = start_venue(MARKETS)
    client = venue.client("B")
    client.buy("A", 10, "99")
    venue.stop()
    with (venue.data / "journal").open("ab") as file:
        file.write(b"torn" * 100 if case == "torn" else b"")
    flags = ["--config", venue.config_file, "--data", "new" if case == "new" else venue.data, "--clock=manual"]
    done = subprocess.run(
        [sys.executable, "-B", "-m", "venue", "serve", "--fix-port=0", "--http-port=0", *flags],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)),
        cwd=venue.folder,
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert (done.returncode, done.stdout) == (1, "") and "Traceback" not in done.stderr
    assert "free some disk space" in done.stderr.splitlines()[-1]
    venue.start()
    client.reconnect()
    assert client.status("A") == ["39=0|151=10"]


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_with_fsync_nothing_is_acknowledged_before_it_is_on_the_disk(start_venue, tmp_path, monkeypatch):
    library = tmp_path / "fsync.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", library], input=FSYNC, text=True, check=True)
    monkeypatch.setenv("LD_PRELOAD", os.fspath(library))
    venue = start_venue(MARKETS, process=True)
    client, synced = venue.client("B"), venue.folder / "synced"
    client.buy("A", 10, "99")
    assert "folder" in synced.read_text() and str(size(venue)) not in synced.read_text().split()

    venue.restart(config="fsync = true\n" + MARKETS)
    client.reconnect()
    (venue.folder / "failing").touch()
    client.send("D", "11=B|55=LUXA|54=1|38=5|40=2|44=98")
    await_log(venue, "Input/output error")
    assert client.connection.read(0) is None
    (venue.folder / "failing").unlink()
    assert client.receive() == "11=B|150=0"
    assert synced.read_text().split()[-1] == str(size(venue))
