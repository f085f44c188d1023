"""The design problems of Levitin's book. Each YAML file here lists the settings of one."""

from pathlib import Path
from typing import NamedTuple

import yaml

import msrel

PROBLEMS = Path(__file__).parent.parent.parent / "examples" / "literature"


class Entry(NamedTuple):
    """The values are of the objective, with the digits that they were written with."""

    example: str
    file: str
    setting: str = ""
    set: tuple[str, ...] = ()
    book: str | None = None
    best_known: str | None = None
    note: str = ""

    def load(self) -> msrel.Model:
        return msrel.load(PROBLEMS / self.file, overrides=self.set)


def entries() -> list[Entry]:
    """In the order of the book."""
    found = [
        Entry(**{key: value for key, value in fields.items() if value not in ("", "null", "~")})
        for path in sorted(Path(__file__).parent.glob("*.yaml"))
        for fields in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    ]
    return sorted(found, key=lambda entry: [int(part) for part in entry.example.split(".")])
