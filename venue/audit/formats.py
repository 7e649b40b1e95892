"""Writes the tables as CSV files or as an SQLite database."""

import csv
import re
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from venue.audit.tables import TABLES, WHOLE_NUMBERS, Row
from venue.audit.trail import Write

_MARKED_STARTS = frozenset("=+-@' ")  # a spreadsheet may trim a space; with ' itself, the mark can always be undone
_CELL_AT_SEMICOLON = re.compile(r';(?=[ "]*[=+\-@])')  # in much of Europe, a spreadsheet starts a new cell there


def _as_cell(text: str) -> str:
    """Keeps a spreadsheet from reading it as a formula. A tab or a CR has been escaped already."""
    return _CELL_AT_SEMICOLON.sub(r"\\x3b", "'" + text if text[0] in _MARKED_STARTS else text)


@contextmanager
def csv_files(paths: dict[str, Path]) -> Iterator[Write]:
    """`paths` has a file for each table."""
    with ExitStack() as files:
        writers = {
            table: csv.writer(files.enter_context(path.open("w", encoding="utf-8", newline="")))
            for table, path in paths.items()
        }
        for table, writer in writers.items():
            writer.writerow(TABLES[table])

        def write(table: str, row: Row) -> None:
            writers[table].writerow(
                [
                    _as_cell(each)
                    if each and type(each) is str and (each[0] in _MARKED_STARTS or ";" in each)
                    else each
                    for each in row
                ]
            )

        yield write


@contextmanager
def sqlite_file(path: Path) -> Iterator[Write]:
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA journal_mode = OFF")  # a draft that fails is thrown away
        inserts = {}
        for table, columns in TABLES.items():
            typed = [f"{name} {'INTEGER' if name in WHOLE_NUMBERS else 'TEXT'}" for name in columns]
            database.execute(f"CREATE TABLE {table} ({', '.join(typed)}, PRIMARY KEY ({columns[0]}))")
            values = ["?" if name in WHOLE_NUMBERS else "nullif(?, '')" for name in columns]
            inserts[table] = f"INSERT INTO {table} VALUES ({', '.join(values)})"

        def write(table: str, row: Row) -> None:
            try:
                database.execute(inserts[table], row)
            except OverflowError:  # a huge cash order at a tiny price; SQLite would round it if it came as text
                exact = [b"%d" % each if isinstance(each, int) and each >= 2**63 else each for each in row]
                database.execute(inserts[table], exact)

        yield write
        database.execute("CREATE INDEX changes_by_order ON changes (order_id)")
        database.commit()
