"""Expected values are the ones typed into each file, or given to Python's csv writer."""

import base64
import csv
import io
import os
import random

import pytest

from msrel.loader.csv import rows as csv_rows
from msrel.loader.csv import table as csv_table
from msrel.loader.csv.table import MissingColumns, read_table
from msrel.model.errors import LimitError, ModelError

HEAD = "name,mw,p\n"
CLEAN = HEAD + "Pümpe,1250.5,0.9\nb,20,0.85\n"
GERMAN = "name;mw;p\nPümpe;1.250,5;0,9\nb;20;0,85\n"


@pytest.fixture
def read(tmp_path):
    def read(content, required=("mw",)):
        path = tmp_path / "t.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, "t.csv", required, ["name", "p"])

    return read


def numbers(table, header="mw"):
    return table.numbers(table.column(header))


def read_every_number(table):
    return [numbers(table, header) for header in ("mw", "p") if table.column(header) is not None]


SAVED = {
    "clean": CLEAN,
    "no last newline": CLEAN.strip(),
    "semicolons": GERMAN,
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": GERMAN.replace(";", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "sep line": "sep=;\n" + GERMAN,
    "unusual sep": "sep=:\n" + CLEAN.replace(",", ":"),
    "title": 'Pumps; 12" and up, 2024\n\n' + CLEAN,
    "padded title": "Pumps;;\nYear:;2024;\n;;\n" + GERMAN,
    "title that names the columns": "MW, p, name\n" + GERMAN,
    "comments": "# from the survey\n" + CLEAN + "# end\n",
    "empty rows": "\n" + CLEAN.replace("\n", "\n,,\n \n"),
    "spaces": CLEAN.replace(",", " ,\xa0").replace("name", " NAME"),
    "empty columns": CLEAN.replace("\n", ",,\n"),
    "trailing delimiter in rows": HEAD + "Pümpe,1250.5,0.9,\nb,20,0.85,\n",
    "empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "quoted": '"name", "mw" ,"p"\n"Pümpe","1,250.5","0.9"\n"b","20","0.85"\n',
    "quoted decimal commas": HEAD + 'Pümpe,"1 250,5","0,9"\nb,20,"0,85"\n',
    "header again": CLEAN.replace("b,", HEAD + "b,"),
    "remarks left off": 'name,mw,p,note\nPümpe,1250.5,0.9,"old,\nworn"\nb,20,0.85\n',
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("form", SAVED)
def test_saved_forms_read_like_the_clean_file(read, form, encoding):
    table = read(SAVED[form].replace("\n", "\r\n").encode(encoding))
    assert [row[table.column("name")] for row in table.rows] == ["Pümpe", "b"]
    assert read_every_number(table) == [["1250.5", "20"], ["0.9", "0.85"]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('mw,p\n"1,234",0.9\n', ["1234"]),
        ("mw,p\n1.234,1\n", ["1.234"]),
        ("mw;p\n1,234;0,9\n", ["1.234"]),
        ("mw;p\n1.234;0,9\n", ["1234"]),
        ("mw;p\n1.234;0.9\n", ["1.234"]),
        ("mw;p\n1,234;1\n2,000.5;1\n", ["1234", "2000.5"]),
        ("name;mw;p\n1.1;1,500;0,9\n1.2;2,500;0,9\n", ["1.500", "2.500"]),
        ("mw\n1,5\n2,25\n", ["1.5", "2.25"]),
        ("mw;p\n1'234;1\n1,5E-05;1\n\u22122;1\n90 %;1\n", ["1234", "1.5E-05", "-2", "90%"]),
        (HEAD + "a,,0.9\nb,2,0.9\n", ["", "2"]),
        (HEAD + "a,10,0.9\nb,10,0.9\nc,20,0.9\n", ["10", "10", "20"]),
        ("name,mw\nbase,5\nmid,7\npeak,9\n", ["5", "7", "9"]),
        (HEAD + "#1,5,1\n#2,7,1\n", ["5", "7"]),
        (HEAD, []),
    ],
)
def test_numbers(read, text, expected):
    assert numbers(read(text)) == expected


REFUSED = [
    ('mw,p\n"1,234",1\n', "2:1", "write 1234 or 1.2340"),
    ("mw;p\n1.234;1\n", "2:1", "ambiguous"),
    ("mw\n1,234\n987\n", "2:1", "ambiguous"),
    ("mw;p\n1,500;0.9\n", "2:1", "ambiguous"),
    ("mw\tp\n1,5\t1\n2.5\t1\n1,500\t1\n", "4:1", "ambiguous"),
    ("name\tmw\n1.1\t1,500\n1.2\t2,500\n", "2:5", "ambiguous"),
    (HEAD + "a,10,0,95\n", "2:8", "a comma in a number"),
    (HEAD + "a,10,1\nb,1,000,\n", "3:9", "a comma in a number"),
    ("name,mw,p,note\na,10,0,9,\nb,10,0,8,\n", "2:10", "a comma in a number"),
    (HEAD + "a, old,10,0.9\n", "2:11", "put quotes"),
    ("name,fuel,mw,note\na,gas,1,\nb, old,gas,2,\n", "3:14", "put quotes"),
    (HEAD + "a,10,0.9\nb,0.9\n", "3:6", "2 cells but the header has 3"),
    (HEAD + "a,0.9\nb,0.8\n", "2:6", "2 cells but the header has 3"),
    (HEAD + "a,10,0.9\nb;10;0.9\n", "3:9", "separate its cells"),
    (HEAD + ",MW,%\na,10,90\n", "2:2", "units"),
    (HEAD + "-,-,%\na,10,90\n", "2:3", "units"),
    (CLEAN + "Source: survey,,\n", "4:1", "heading or a note"),
    (HEAD + "North site,,\na,10,0.9\n", "2:1", "heading or a note"),
    (CLEAN + "TOTAL,1270.5,\n", "4:1", "totals"),
    (CLEAN + "Total (2 units),1271,0.8\n", "4:1", "totals"),
    (CLEAN + "All 2 pumps,1270.5,0.8\n", "4:13", "totals"),
    (CLEAN + ",1270.5,\n", "4:2", "totals"),
    ("hour,mw\n1,10.3\n2,10.3\n3,10.3\n,31.0\n", "5:2", "totals"),
    ("hour,mw\n1,10\n2,30\nPeak,30\nMean,20\n", "4:1", "totals"),
    ("mw\n1\n2\n3\n4\n5\n6\n21\n", "8:1", "totals"),
    ("name,mw,MW\na,1,2\n", "1:9", "columns 2 and 3"),
    ("a,1,0.9\n" + CLEAN, "1:1", "looks like data"),
    (CLEAN + "#c,1,0.9\n", "4:1", "commented out"),
    (HEAD + '"a,1,0.9\nb,2,0.9\n', "2:1", "not closed"),
    (HEAD + '"a,1,0.9\nb",2,0.9\n', "2:1", "several rows"),
    (HEAD + "a,10 MW,0.9\n", "2:3", "not a number"),
    (HEAD + "a,#REF!,0.9\n", "2:3", "formula or error"),
    ("mw;p\n1.2.2024;1\n", "2:1", "not a number"),
    (HEAD + '"two\nlines",x,0.9\n', "3:8", "not a number"),
]


@pytest.mark.parametrize(("text", "place", "cause"), REFUSED)
def test_doubtful_forms_are_refused_at_their_place(read, text, place, cause):
    with pytest.raises(ModelError) as caught:
        read_every_number(read(text))
    problem = caught.value.problems[0]
    assert str(problem.position) == f"t.csv:{place}"
    assert cause in problem.message


def test_small_values_under_a_percent_header_need_their_sign(read):
    assert numbers(read("mw,FOR %\n1,0.5%\n"), "FOR %") == ["0.5%"]
    assert numbers(read("mw,load %\n1,0.5\n1,80\n"), "load %") == ["0.5", "80"]
    with pytest.raises(ModelError, match=r"t.csv:2:3: .* write 0.5%"):
        numbers(read("mw,FOR %\n1,0.5\n"), "FOR %")


def test_only_the_chosen_rows_need_numbers(read):
    assert read(CLEAN + "c,n/a,1\nNote,,\n").numbers(1, [1]) == ["20"]


def test_a_long_list_of_mistakes_is_cut(read):
    with pytest.raises(ModelError, match="only the first 20") as caught:
        numbers(read(HEAD + "a,x,1\n" * 500))
    assert len(caught.value.problems) == 21


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_reads_back_what_the_csv_module_writes(read, delimiter, quoting):
    rng = random.Random(1)
    names = ["x" + "".join(rng.choices('ab ,;|\t"\n', k=5)) + "y" for _ in range(300)]
    rows = [[name, str(rng.random()), "1"] for name in names]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows([["name", "mw", "p"], *rows])
    assert read(text.getvalue()).rows == rows


def test_a_missing_column_comes_with_the_headers_found(read):
    with pytest.raises(MissingColumns) as caught:
        read("Units\nUnit;PMax\na;1\n")
    assert (caught.value.missing, caught.value.headers) == (["mw"], ["Unit", "PMax"])


KEY = base64.encodebytes(random.Random(1).randbytes(600)).decode()


@pytest.mark.parametrize("required", [[], ["mw"]])
@pytest.mark.parametrize(
    "text", [f"-----BEGIN KEY-----\n{KEY}-----END KEY-----\n", "word\n1234\n", "A=b\nC=1\n", ""]
)
def test_text_that_is_no_table_gives_nothing_away(read, text, required):
    with pytest.raises(MissingColumns) as caught:
        read(text, required)
    assert caught.value.args == (required, [])


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_directories_pipes_and_devices_are_not_opened(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    for path, kind in (
        (tmp_path, "directory"),
        (tmp_path / "pipe", "pipe"),
        (os.devnull, "device"),
    ):
        with pytest.raises(ModelError, match=kind):
            read_table(path, "t.csv", ["mw"])


def test_an_impossible_name_is_an_os_error():
    with pytest.raises(OSError, match="this name"):
        read_table("a\0b", "t.csv", ["mw"])


@pytest.mark.parametrize("limit", ["MAX_BYTES", "MAX_LINES", "MAX_CELLS"])
def test_size_limits(read, monkeypatch, limit):
    monkeypatch.setattr(csv_table, limit, 2)
    with pytest.raises(LimitError, match="at most"):
        read(CLEAN)


def test_cells_left_off_count_towards_the_limit(read, monkeypatch):
    monkeypatch.setattr(csv_rows, "MAX_CELLS", 10)
    with pytest.raises(LimitError, match="10 cells"):
        read("name,mw,a,b,c,d\nx,1\ny,2\n")
