"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re

from msrel.model.errors import ModelError, Position, Problem

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_EXPORT = "save a sheet as 'CSV UTF-8' and a model as plain text"
_SIGNATURES = (
    (b"PK\x03\x04", f"a spreadsheet workbook or another zip file, not text; {_EXPORT}"),
    (b"\xd0\xcf\x11\xe0", f"an Excel workbook or a Word document, not text; {_EXPORT}"),
    (b"%PDF-", f"a PDF document, not text; {_EXPORT}"),
    (b"{\\rtf", "rich text (RTF); save it as plain text"),
    (b"\x1f\x8b", "a compressed file, not text; unpack it first"),
)
_RESAVE = "save the file as UTF-8"
_SAMPLE = 4096
_CONTROL = "[\x01-\x08\x0e-\x19\x1c-\x1f]"
_UNDECODED = "[\udc80-\udcff]"
# cp1252 text can be valid UTF-8 by chance, but then gives a lone character of a rare script.
_REAL_UTF8 = "[\xa0-\u017f\u0370-\u04ff\u2000-\u22ff]|[\u0800-\ud7ff]{2}|[\U0001f000-\U0001faff]"
# No Western word has this many accented letters in a row; Cyrillic or Greek read as cp1252 does.
# Chinese or Korean gives a run of letters and signs in which few are alike.
_OTHER_SCRIPT = (
    "[\xc0-\xd6\xd8-\xf6\xf8-\xff]{5}|(?:([\xa1-\xff])(?!\\1)){6}"
    "|(?<![A-Za-z])(?:([\xa1-\xff])(?!\\2)){4,5}(?![A-Za-z])"
)
# Kana and the common kanji start with bytes that are quotes and dashes in cp1252. Western text
# has those singly, beside a word.
_SHIFT_JIS = (
    rb"(?:[\x81-\x98][\x40-\x7e\x80-\xfc]){2}|\x83[\x40-\x7e]"
    rb"|(?<![A-Za-z])[\x82-\x98][\x80-\xfc](?![A-Za-z])"
)


def decode(data: bytes, name: str, lines_before: int = 0) -> str:
    r"""Return the text of the file `name`, with every line ending as a line feed.

    >>> decode(b"P\xfcmpe\r\n", "pumps.csv")
    'Pümpe\n'
    """
    for signature, description in _SIGNATURES:
        if data.startswith(signature):
            raise ModelError([Problem(Position(name), f"this is {description}")])
    encoding = _marked_encoding(data) or _unmarked_utf16(data)
    text = data.decode(encoding or "UTF-8", "replace")
    if _is_binary(text):
        raise ModelError([Problem(Position(name), f"this is binary data, not text; {_EXPORT}")])
    if "\ufffd" in text:
        try:
            text = _decode_as(encoding, data, name) if encoding else _utf8_or_cp1252(data, name)
        except ModelError as error:
            [(place, message)] = error.problems
            place = place._replace(line=place.line + lines_before)
            raise ModelError([Problem(place, message)]) from None
    # Joined files keep a mark at each seam, and DOS tools end a file with Ctrl-Z.
    return _unify_newlines(text.replace("\ufeff", "").removesuffix("\x1a"))


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def _unmarked_utf16(data: bytes) -> str | None:
    """Digits, punctuation and Latin letters leave every other byte of UTF-16 zero."""
    sample = data[:_SAMPLE]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) <= max(len(sample) // 8, 4 * min(even, odd)):
        return None
    return "UTF-16-BE" if even > odd else "UTF-16-LE"


def _is_binary(text: str) -> bool:
    sample = text[:_SAMPLE]
    return "\0" in text or len(re.findall(_CONTROL, sample)) > 2 + len(sample) // 50


def _decode_as(encoding: str, data: bytes, name: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        message = f"the file starts as {encoding} but is cut short or changes encoding here"
        raise _error_after(before, name, f"{message}; check this line and {_RESAVE}") from None


def _utf8_or_cp1252(data: bytes, name: str) -> str:
    text = data.decode("utf-8", "surrogateescape")
    undecoded = re.search(_UNDECODED, text)
    if not undecoded:
        return text
    if re.search(_REAL_UTF8, text):
        message = "the file mixes UTF-8 with another encoding; retype this character and "
        raise _error_after(text[: undecoded.start()], name, message + _RESAVE)
    text = data.decode("cp1252", "replace")
    if foreign := _shift_jis(data) or re.search(f"\ufffd|{_OTHER_SCRIPT}", text):
        message = f"the encoding is not UTF-8, UTF-16 or Western European (cp1252); {_RESAVE}"
        raise _error_after(text[: foreign.start()], name, message)
    return text


def _shift_jis(data: bytes) -> re.Match[bytes] | None:
    try:
        data.decode("cp932")
    except UnicodeDecodeError:
        return None
    return re.search(_SHIFT_JIS, data)


def _unify_newlines(text: str) -> str:
    # CR CR LF is what a Windows program writes when it translates CR LF a second time.
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _error_after(before: str, name: str, message: str) -> ModelError:
    lines = _unify_newlines(before.lstrip("\ufeff")).split("\n")
    return ModelError([Problem(Position(name, len(lines), len(lines[-1]) + 1), message)])
