"""Reports made in this process, and read back as a tree."""

import json
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import pytest

HOSTILE = "<b>&\"'<img src=x onerror=alert(1)></title></style><script>alert(1)</script>"


class Tree(HTMLParser):
    """Fails on a tag that is closed out of turn."""

    def __init__(self, html):
        super().__init__()
        self._builder = TreeBuilder()
        self.feed(html)
        self.root = self._builder.close()

    def handle_starttag(self, tag, attrs):
        self._builder.start(tag, dict(attrs))
        if tag in ("meta", "link"):
            self._builder.end(tag)

    def handle_endtag(self, tag):
        assert self._builder.end(tag).tag == tag

    def handle_data(self, data):
        self._builder.data(data)

    def part(self, key):
        return self.root.find(f".//*[@id='{key}']")

    def text(self, key=None):
        return " ".join(" ".join((self.part(key) if key else self.root).itertext()).split())

    def rows(self, key=None):
        rows = (self.part(key) if key else self.root).iter("tr")
        return [["".join(cell.itertext()) for cell in row] for row in rows]

    def drawn(self, style):
        """The texts of that class in the diagrams."""
        pictures = self.root.findall(".//svg[@class='diagram']")
        found = [each for picture in pictures for each in picture.iter()]
        return [each.text for each in found if style in each.get("class", "").split()]


@pytest.fixture
def tree():
    return Tree


@pytest.fixture
def report(cli):
    def make(model, *options):
        text = model if isinstance(model, str) else json.dumps(model)
        done = cli("report", "-", "-o", "-", *options, stdin=text)
        assert done.code == 0, done.err
        return Tree(done.out)

    return make


@pytest.fixture
def hostile():
    """A model with markup wherever a user's text can stand, and that markup."""
    pump, block, group, wall, node, mass = (f"{HOSTILE}{n}" for n in range(6))
    model = {
        "name": HOSTILE,
        "description": HOSTILE,
        "unit": HOSTILE,
        "time": 10,
        "elements": {
            pump: {"failure_rate": 0.01, "description": HOSTILE, "resources": {mass: 1}},
            "<b>&": {"availability": 0.9},
        },
        "blocks": {block: {"parallel": [pump, "<b>&"]}},
        "system": {
            "network": {
                "source": node,
                "sinks": ["<i>"],
                "links": [[node, "<i>", block], [node, "<i>", "<b>&"]],
            }
        },
        "ccgs": {
            group: {
                "probability": 0.1,
                "protections": {wall: {"members": [pump], "vulnerability": 0.5}},
            }
        },
        "demand": 1,
        "require": {mass: {"at_most": 3}},
    }
    return model, HOSTILE
