"""The manual is true: its models load, its commands run and its links lead somewhere.

docs/contributing.md says how a page marks files, exit codes and shortened output.
"""

import glob
import re
import shlex
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import msrel
from msrel.cli.app import COMMANDS
from msrel.loader.top_level import MODEL

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)

FENCE = re.compile(r"^(?:<!-- file: (\S+) -->\n)?```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
MISTAKE = re.compile(r"^\S+\.(yaml|csv):(\d+:\d+:| --set)", re.MULTILINE)
TOO_SLOW_OR_REMOTE = re.compile(r"--time-limit|--scheduler|optimize .*examples/literature")
# The `plant.yaml` of a page that quotes a mistake in it, and does not show the file.
MISTAKEN_PLANTS = {
    "commands.md": "elements:\n  pump: {performance: 50, availabilty: 0.97}\nsystem: pump\n",
}


class Block(NamedTuple):
    file: str
    language: str
    text: str


class Command(NamedTuple):
    line: str
    shown: str = ""

    @property
    def code(self):
        if stated := re.search(r"# exits with (\d+)", self.line):
            return int(stated[1])
        if MISTAKE.search(self.shown):
            return 2
        return int("msrel check" in self.line and "\nFailed:" in self.shown)


def blocks(page):
    return [Block(*found) for found in FENCE.findall(page.read_text(encoding="utf-8"))]


def prose(page):
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def is_model(block):
    """A piece of a model counts too, and so fails to load."""
    if block.language != "yaml":
        return False
    tree = next(yaml.load_all(block.text, yaml.BaseLoader))
    return isinstance(tree, dict) and ("system" in tree or tree.keys() <= MODEL.keys.keys())


def commands(block):
    text = block.text.replace("\\\n", " ")
    if block.language == "console":
        return [Command(*part.split("\n", 1)) for part in re.split(r"(?m)^\$ ", text)[1:]]
    return [Command(line) for line in text.splitlines()] if block.language == "sh" else []


def pipeline(line):
    """The words of each program on a line of shell."""
    lexer = shlex.shlex(line, posix=True, punctuation_chars="|;&")
    lexer.whitespace_split = True
    programs = [[]]
    for word in lexer:
        if set(word) <= set("|;&"):
            programs.append([])
        else:
            programs[-1].append(word)
    return programs


def matches(shown, printed):
    parts = re.split(r"(?m)^\.\.\.\n", shown)
    return re.fullmatch(r"(?:.*\n)*".join(map(re.escape, parts)), printed)


@pytest.fixture
def folder(page, tmp_path, monkeypatch):
    """Where a reader of the page stands."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    example = "pump-station-design" if page.name.startswith("optimize") else "cooling-loop"
    shutil.copy(ROOT / f"examples/{example}.yaml", tmp_path / "plant.yaml")
    if page.name in MISTAKEN_PLANTS:
        (tmp_path / "plant.yaml").write_text(MISTAKEN_PLANTS[page.name], encoding="utf-8")
    for block in blocks(page):
        if block.file:
            (tmp_path / block.file).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / block.file).write_text(block.text, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def pages_with(test):
    pages = [page for page in PAGES if any(map(test, blocks(page)))]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pages_with(is_model)
def test_models_load_without_a_warning(page, folder):
    shown = "".join(each.shown for block in blocks(page) for each in commands(block))
    for block in filter(is_model, blocks(page)):
        if block.file and re.search(rf"{re.escape(block.file)}:\d", shown):
            continue  # The page shows its mistake, which the next test compares.
        (folder / "shown.yaml").write_text(block.text, encoding="utf-8")
        assert msrel.load("shown.yaml").warnings == (), block.text


@pages_with(lambda block: any("msrel " in each.line for each in commands(block)))
def test_commands_do_what_is_shown(page, folder, cli):
    for command in (each for block in blocks(page) for each in commands(block)):
        if TOO_SLOW_OR_REMOTE.search(command.line):
            continue
        # Other programs are not run: what they would send is a model.
        piped = (folder / "plant.yaml").read_text(encoding="utf-8")
        programs = pipeline(command.line)
        for words in (each for each in programs if each[:1] == ["msrel"]):
            words, target = (words[:-2], words[-1]) if words[-2] == ">" else (words, None)
            arguments = [each for word in words[1:] for each in sorted(glob.glob(word)) or [word]]
            done = cli(*arguments, stdin=piped)
            assert done.code == command.code, f"{command.line}\n{done.err}"
            piped = done.out
            if target:
                (folder / target).write_text(done.out, encoding="utf-8")
            elif command.shown and words is programs[-1]:
                printed = done.out + done.err
                assert matches(command.shown, printed), f"{command.line}\n{printed}"


@pages_with(lambda block: block.language == "python")
def test_python_runs(page, folder):
    names = {}
    for block in blocks(page):
        if block.language == "python":
            exec(block.text, names)
    assert names["msrel"] is msrel


@each_page
def test_every_command_named_has_the_options_given(page, cli):
    lines = re.findall(r"`(msrel [a-z][^`]*)`", prose(page))
    for block in blocks(page):
        text = "\n".join(each.line for each in commands(block))
        text = block.text if block.language == "yaml" else text
        lines += re.findall(r"(?<!install )\bmsrel [a-z][^|;&#\n]*", text)
    for line in lines:
        name = line.split()[1]
        assert name in COMMANDS, line
        options = r"(?<=[\s\[])--?[a-z][a-z-]*"
        assert {*re.findall(options, line)} <= {*re.findall(options, cli(name, "--help").out)}, line


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)$", prose(page))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def links(page):
    """Each as (file, anchor)."""
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", prose(page))
    return [((page.parent / file).resolve() if file else page, at) for file, at in targets]


@each_page
def test_links_resolve(page):
    broken = [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert broken == []


def test_the_readme_lists_every_page():
    assert {page.resolve() for page in PAGES[1:]} <= {file for file, _ in links(PAGES[0])}
