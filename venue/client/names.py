"""The names of messages, fields and values, and the layout of repeating groups, read from fix_specs/."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Final, NamedTuple
from xml.etree import ElementTree

from venue.resources import FIX_SPECS

FIX42: Final = "FIX.4.2"
FIX44: Final = "FIX.4.4"
FIXT11: Final = "FIXT.1.1"

# The session's dictionary comes first and the application's last.
DICTIONARY_FILES: Final = {FIX42: ("FIX42.xml",), FIX44: ("FIX44.xml",), FIXT11: ("FIXT11.xml", "FIX50SP2.xml")}
SECRET_TAGS: Final = frozenset({96, 554, 925, 1402, 1404})  # FIX 4.2 has no Password(554), and uses RawData(96)

HEADER: Final = 0
BODY: Final = 1
TRAILER: Final = 2

_SPELLINGS: Final = {"42": FIX42, "44": FIX44, "T11": FIXT11, "50": FIXT11, "50SP2": FIXT11}


def begin_string(version: str) -> str:
    """Reads a version as people write it: 4.2, FIX.4.4, FIX44, 5.0, FIX.5.0SP2 or FIXT.1.1."""
    key = "".join(filter(str.isalnum, version.upper())).removeprefix("FIX")
    if key not in _SPELLINGS:
        raise ValueError(f"{version!r} is not a supported FIX version; use 4.2, 4.4 or 5.0")
    return _SPELLINGS[key]


def printable(text: str) -> str:
    """Escapes what a terminal would act on, or could not show."""
    return "".join(char if char.isprintable() else char.encode("unicode_escape").decode() for char in text)


class Field(NamedTuple):
    tag: int
    name: str  # empty for a tag that the dictionary lacks
    value: str
    meaning: str  # the value's name, if it has one
    depth: int  # how many repeating groups it is inside

    def __str__(self) -> str:
        label = f"{self.name}({self.tag})" if self.name else self.tag
        return f"{label}={printable(self.value)}" + (f" {self.meaning}" if self.meaning else "")


@dataclass
class Layout:
    """The fields of a message or of a group's entry, in dictionary order."""

    tags: list[int] = field(default_factory=list)
    groups: dict[int, "Layout"] = field(default_factory=dict)  # by the tag that counts the entries

    def holds(self, tag: int) -> bool:
        return tag in self.tags or any(group.holds(tag) for group in self.groups.values())

    def find(self, count_tag: int) -> "Layout | None":
        """The group with this count, however deeply it is nested."""
        nested = (group.find(count_tag) for group in self.groups.values())
        return self.groups.get(count_tag) or next(filter(None, nested), None)


class Names:
    """One FIX version's names. Anything unknown has the empty name, so that a broken message still decodes."""

    def __init__(self, version: str) -> None:
        self._fields: dict[int, str] = {}
        self._values: dict[int, dict[str, str]] = {}
        self._lists: set[int] = set()  # fields that hold several values, parted by spaces
        self._messages: dict[str, str] = {}
        self._layouts: dict[str, Layout] = {}
        self._envelope = Layout()
        for file in DICTIONARY_FILES[version]:
            self._read(ElementTree.parse(FIX_SPECS / file).getroot())

    def _read(self, root: ElementTree.Element) -> None:
        tags = {}
        for node in root.iterfind("fields/field"):
            tag = tags[node.attrib["name"]] = int(node.attrib["number"])
            self._fields[tag] = node.attrib["name"]
            self._values.setdefault(tag, {}).update((item.attrib["enum"], item.attrib["description"]) for item in node)
            if node.attrib["type"].startswith("MULTIPLE"):
                self._lists.add(tag)
        components = {node.attrib["name"]: node for node in root.iterfind("components/component")}

        def fill(layout: Layout, nodes: Iterable[ElementTree.Element]) -> Layout:
            for node in nodes:
                name = node.attrib["name"]
                if node.tag == "component":
                    fill(layout, components[name])
                    continue
                layout.tags.append(tags[name])
                if node.tag == "group":
                    layout.groups[tags[name]] = fill(Layout(), node)
            return layout

        fill(self._envelope, [*root.iterfind("header/*"), *root.iterfind("trailer/*")])
        for node in root.iterfind("messages/message"):
            self._messages[node.attrib["msgtype"]] = node.attrib["name"]
            self._layouts[node.attrib["msgtype"]] = fill(Layout(groups=dict(self._envelope.groups)), node)

    def message(self, msg_type: str) -> str:
        return self._messages.get(msg_type) or self.value(35, msg_type).title().replace("_", "")

    def field(self, tag: int) -> str:
        return self._fields.get(tag, "")

    def values(self, tag: int) -> dict[str, str]:
        return self._values.get(tag, {})

    def value(self, tag: int, value: str) -> str:
        meanings = [self.values(tag).get(item, "") for item in (value.split() if tag in self._lists else [value])]
        return " ".join(meanings) if all(meanings) else ""

    def section(self, tag: int) -> int:
        """HEADER, BODY or TRAILER, which sort in that order."""
        return TRAILER if tag in (93, 89, 10) else HEADER if self._envelope.holds(tag) else BODY

    def layout(self, msg_type: str) -> Layout:
        return self._layouts.get(msg_type, self._envelope)

    def decode(self, fields: Iterable[tuple[int, str]]) -> list[Field]:
        """Names a message's fields, in the order given. Passwords are masked."""
        decoded = []
        inside = [self._envelope]
        for tag, value in fields:
            while len(inside) > 1 and tag not in inside[-1].tags:
                inside.pop()
            shown = "***" if tag in SECRET_TAGS else value
            decoded.append(Field(tag, self.field(tag), shown, self.value(tag, value), len(inside) - 1))
            if tag == 35:
                inside = [self.layout(value)]
            elif tag in inside[-1].groups:
                inside.append(inside[-1].groups[tag])
        return decoded


@functools.cache
def names(version: str) -> Names:
    return Names(begin_string(version))
