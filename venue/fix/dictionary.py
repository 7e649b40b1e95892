"""A FIX version's fields and messages, read from a dictionary in QuickFIX's XML format into lookup tables."""

from pathlib import Path
from typing import Final, final
from xml.etree.ElementTree import Element, parse

from venue.fix.message import TAGS, type_code
from venue.fix.wire import Envelope

FIX42: Final = 42
FIX44: Final = 44
FIX50: Final = 50

# Kinds of value.
UNKNOWN: Final = 0
TEXT: Final = 1
CHAR: Final = 2
FLAG: Final = 3
INTEGER: Final = 4
COUNT: Final = 5
DECIMAL: Final = 6
TIMESTAMP: Final = 7
DAY: Final = 8
TIME_OF_DAY: Final = 9
WORDS: Final = 10
DATA: Final = 11

# Where a tag belongs, in the order of a message's parts.
ELSEWHERE: Final = 0
HEADER: Final = 1
BODY: Final = 2
TRAILER: Final = 3
OPENS_GROUP: Final = 4  # a bit, added to the part

_KINDS: Final = {
    name: kind
    for kind, names in (
        (CHAR, "CHAR"),
        (FLAG, "BOOLEAN"),
        (INTEGER, "INT"),
        (COUNT, "LENGTH NUMINGROUP SEQNUM DAYOFMONTH TAGNUM"),
        (DECIMAL, "FLOAT QTY PRICE PRICEOFFSET AMT PERCENTAGE"),
        (TIMESTAMP, "UTCTIMESTAMP"),
        (DAY, "LOCALMKTDATE UTCDATE UTCDATEONLY"),
        (TIME_OF_DAY, "UTCTIMEONLY"),
        (WORDS, "MULTIPLEVALUESTRING MULTIPLESTRINGVALUE MULTIPLECHARVALUE"),
        (DATA, "DATA XMLDATA"),
    )
    for name in names.split()
}


@final
class Choices:
    """The values of an enumerated field."""

    def __init__(self, values: list[bytes]) -> None:
        self.values = set(values)
        letters = bytearray(256)
        for value in values:
            if len(value) == 1:
                letters[value[0]] = 1
        self.letters = bytes(letters)


@final
class Layout:
    """The fields of a message, or of one entry of a repeating group."""

    def __init__(self, name: str, parts: bytes, first: int, required: list[int], groups: dict[int, "Layout"]) -> None:
        self.name = name
        self.parts = parts  # by tag
        self.first = first
        self.required = required
        self.groups = groups  # by the tag of the count


@final
class Version:
    def __init__(self, level: int, begin_string: str, paths: list[Path]) -> None:
        self.level = level
        self.name = begin_string
        self.begin_string = begin_string.encode()
        self.envelope = Envelope(self.begin_string)
        self.names: dict[int, str] = {}
        self.choices: list[Choices | None] = [None] * TAGS
        self._tags: dict[str, int] = {}
        self._components: dict[str, Element] = {}
        self._groups: dict[int, Layout] = {}  # by element, since components recur
        roots = [parse(path).getroot() for path in paths]
        self.max_tag = max([int(root.get("max_tag", "0")) for root in roots])
        self.kinds = self._read_fields(roots)
        for root in roots:
            self._components.update({each.attrib["name"]: each for each in root.iterfind("components/component")})
        ends = [(HEADER, roots[0].findall("header/*")), (TRAILER, roots[0].findall("trailer/*"))]
        self.bare = self._layout("", ends)  # for a message whose body is not known
        self.messages: dict[int, Layout] = {}
        for root in roots:
            for message in root.iterfind("messages/message"):
                code = message.attrib["msgtype"].encode()
                layout = self._layout(message.attrib["name"], [ends[0], (BODY, list(message)), ends[1]])
                self.messages[type_code(code, 0, len(code))] = layout

    def describe(self, number: int) -> str:
        """Such as `MsgSeqNum(34)`."""
        return f"{self.names[number]}({number})" if number in self.names else f"Tag {number}"

    def knows(self, number: int, value: bytes) -> bool:
        """Whether this version has that value for the field."""
        choices = self.choices[number]
        return self.kinds[number] != UNKNOWN and (choices is None or value in choices.values)

    def _read_fields(self, roots: list[Element]) -> bytes:
        kinds = bytearray(TAGS)
        values: dict[int, list[bytes]] = {}
        for root in roots:
            for field in root.iterfind("fields/field"):
                number, name = int(field.attrib["number"]), field.attrib["name"]
                self.names[number], self._tags[name] = name, number
                kinds[number] = _KINDS.get(field.attrib["type"], TEXT)
                values.setdefault(number, []).extend([value.attrib["enum"].encode() for value in field])
        for number, allowed in values.items():
            if allowed:
                self.choices[number] = Choices(allowed)
        return bytes(kinds)

    def _layout(self, name: str, sections: list[tuple[int, list[Element]]]) -> Layout:
        parts = bytearray(TAGS)
        order: list[int] = []
        required: list[int] = []
        groups: dict[int, Layout] = {}
        for part, elements in sections:
            for element, is_required in self._flatten(elements, True):
                number = self._tags[element.attrib["name"]]
                parts[number] = part
                order.append(number)
                if is_required:
                    required.append(number)
                if element.tag == "group":
                    parts[number] |= OPENS_GROUP
                    if id(element) not in self._groups:
                        self._groups[id(element)] = self._layout(element.attrib["name"], [(BODY, list(element))])
                    groups[number] = self._groups[id(element)]
        return Layout(name, bytes(parts), order[0], required, groups)

    def _flatten(self, elements: list[Element], may_require: bool) -> list[tuple[Element, bool]]:
        flat: list[tuple[Element, bool]] = []
        for element in elements:
            is_required = may_require and element.get("required") == "Y"
            if element.tag == "component":
                flat += self._flatten(list(self._components[element.attrib["name"]]), is_required)
            else:
                flat.append((element, is_required))
        return flat


_loaded: Final[dict[Path, dict[bytes, Version]]] = {}


def load_versions(folder: Path) -> dict[bytes, Version]:
    """By BeginString."""
    if folder not in _loaded:
        versions = (
            Version(FIX42, "FIX.4.2", [folder / "FIX42.xml"]),
            Version(FIX44, "FIX.4.4", [folder / "FIX44.xml"]),
            Version(FIX50, "FIXT.1.1", [folder / "FIXT11.xml", folder / "FIX50SP2.xml"]),
        )
        _loaded[folder] = {version.begin_string: version for version in versions}
    return _loaded[folder]
