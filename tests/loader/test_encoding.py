"""Each expected text is the one that Python's own codecs encoded."""

import codecs
import gzip
import random

import pytest

from msrel.loader.encoding import decode
from msrel.model.errors import ModelError

TEXT = "name: Kühlung \u2013 50 m³/h, 3 €\nunit: MW\n"


def refusal(data):
    with pytest.raises(ModelError) as caught:
        decode(data, "f")
    return str(caught.value)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *((mark, name) for mark in ("", "\ufeff") for name in ("utf-8", "utf-16-le", "utf-16-be")),
        ("\ufeff", "utf-32-le"),
        ("\ufeff", "utf-32-be"),
        ("", "cp1252"),
    ],
)
def test_every_encoding_and_line_ending_gives_the_same_text(mark, encoding, newline):
    assert decode((mark + TEXT.replace("\n", newline)).encode(encoding), "f") == TEXT


@pytest.mark.parametrize("text", ["", "a", "Помпа: 1\n", "水泵: 1\n", "lost \ufffd letter\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_short_and_non_latin_text(text, encoding):
    assert decode(text.encode(encoding), "f") == text


def test_cp1252_that_is_partly_valid_utf8_by_chance():
    assert decode("„groß“ für".encode("cp1252"), "f") == "„groß“ für"


def test_marks_of_joined_files_and_a_dos_ending_are_dropped():
    assert decode(codecs.BOM_UTF8 + b"a\n" + codecs.BOM_UTF8 + b"b\n\x1a", "f") == "a\nb\n"


@pytest.mark.parametrize(
    ("data", "start"),
    [
        ("ü\nab".encode() + b"\xfc", "f:2:3: the file mixes UTF-8"),
        (codecs.BOM_UTF8 + b"a\r\nb\xfc", "f:2:2: the file starts as UTF-8"),
        ("a\nbc".encode("utf-16")[:-1], "f:2:2: the file starts as UTF-16"),
        ("a\n1,Помпа".encode("cp1251"), "f:2:3: the encoding is not"),
        ("a\nKühl".encode("cp850"), "f:2:2: the encoding is not"),
        ("a\n俺革拂军".encode("gbk"), "f:2:1: the encoding is not"),
        (b"PK\x03\x04secret", "f: this is a spreadsheet workbook"),
        (b"\xd0\xcf\x11\xe0secret", "f: this is an Excel workbook"),
        (b"%PDF-1.7 secret", "f: this is a PDF"),
        (b"{\\rtf1 secret}", "f: this is rich text"),
        (gzip.compress(b"secret"), "f: this is a compressed file"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0secret", "f: this is binary"),
        (random.Random(1).randbytes(2000), "f: this is binary"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusal_names_the_cause_and_shows_no_contents(data, start):
    message = refusal(data)
    assert message.startswith(start)
    assert "secret" not in message


@pytest.mark.parametrize(
    ("name", "encoding"),
    [*((name, "cp932") for name in ("ポンプ", "弁", "発電機1", "ダム")), ("水泵", "gbk")],
)
def test_a_short_name_in_another_code_page_is_refused(name, encoding):
    assert refusal(f"a\n{name}: 1\n".encode(encoding)).startswith("f:2:1: the encoding is not")


@pytest.mark.parametrize(
    "text", ["l\u2019Aéroport", "\u201cA\u201d b", "Škoda", "d\u2019été 2", "Œuvre"]
)
def test_western_quotes_are_not_taken_for_shift_jis(text):
    assert decode(text.encode("cp1252"), "f") == text
