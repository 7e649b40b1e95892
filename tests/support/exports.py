"""Runs `venue export` on a test's venue, and reads what it wrote."""

import csv
import sqlite3
from contextlib import closing

from typer.testing import CliRunner

from venue.cli import app


def run_export(data, *flags):
    return CliRunner().invoke(app, ["export", "--data", *map(str, (data, *flags))], catch_exceptions=False)


def read_csv(folder):
    """Each table's rows, as dictionaries."""
    tables = {}
    for path in folder.glob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            tables[path.stem] = list(csv.DictReader(file))
    return tables


def read_sqlite(path):
    with closing(sqlite3.connect(path)) as database:
        database.row_factory = sqlite3.Row
        names = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {name: [dict(row) for row in database.execute(f"SELECT * FROM {name}")] for name in names}


class Trail:
    """An export. `trail("orders", "cl_ord_id status")` gives those columns of each row, as "A open"."""

    def __init__(self, venue, *flags, format="sqlite"):
        self.path = venue.folder / f"export-{format}"
        done = run_export(venue.data, "--format", format, "--output", self.path, "--force", *flags)
        assert done.exit_code == 0, done.output
        self.tables = (read_sqlite if format == "sqlite" else read_csv)(self.path)

    def __call__(self, table, columns):
        cells = [[row[column] for column in columns.split()] for row in self.tables[table]]
        return [" ".join("-" if cell in (None, "") else str(cell) for cell in row) for row in cells]


def fix_log(venue, session, *flags):
    done = run_export(venue.data, "--fix-log", session, "--output", "-", *flags)
    assert done.exit_code == 0, done.output
    return done.stdout.splitlines()
