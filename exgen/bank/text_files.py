"""Reading files in whatever encoding people saved them."""

from __future__ import annotations

import codecs
import logging
import re
import unicodedata
from pathlib import Path

from exgen.errors import InputError, LimitError

log = logging.getLogger("exgen")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = (
    "cp1252",
    "cp1250",
    "cp1251",
    "cp1253",
    "cp1254",
    "mac_roman",
    "cp850",
    "gb18030",
    "cp932",
    "cp949",
    "big5",
)


def read_bytes(path: Path, megabytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(megabytes * 2**20 + 1)
    except FileNotFoundError:
        raise InputError("there is no such file.", path) from None
    except OSError as error:
        cause = (
            "this is a folder, but a file is needed" if path.is_dir() else f"cannot be read: {error.strerror}"
        )
        raise InputError(f"{cause}.", path) from None
    if len(data) > megabytes * 2**20:
        raise LimitError(f"the file is larger than {megabytes} MB, which is the limit.", path)
    return data


def decoded(data: bytes, path: Path, encoding: str | None = None, guess: bool = False) -> str:
    """The text, with plain line ends and composed accents. `guess` allows non-Western code pages."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if encoding is None and data[:200].count(0) * 8 > len(data[:200]):
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f'there is no encoding "{encoding}".', path) from None
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        mixed = (
            re.search(rb"[\xc3\xce][\x80-\xbf]", data) and data.decode(errors="replace").count("\ufffd") < 3
        )
        if encoding or mixed:
            raise InputError(
                f"this line is not valid {(encoding or 'utf-8').removesuffix('-sig').upper()}. "
                "Save the file as UTF-8.",
                path,
                line,
            ) from None
        text = _from_code_page(data, path, guess)
    if "\0" in text.rstrip("\0"):
        raise InputError("this is not a text file.", path)
    return unicodedata.normalize("NFC", re.sub("\r+\n|\r", "\n", text).replace("\ufeff", "").rstrip("\0\x1a"))


def _from_code_page(data: bytes, path: Path, guess: bool) -> str:
    """A code page cannot be known for sure, so the guess is shown with a word to check it by."""
    import charset_normalizer

    western = data.decode("cp1252", errors="replace")
    # In Western text accents are letters, and never fill a word. Detectors do badly on short files of it.
    if not re.search(r"[^\x00-\x7f]{4}|\ufffd|[A-Za-z][¡-¿ŠŽšžŸ‡ƒ†ˆ‰‹›˜™][A-Za-z]", western):
        encoding = "cp1252"
    elif guess and (best := charset_normalizer.from_bytes(data, cp_isolation=list(_CODE_PAGES)).best()):
        encoding = best.encoding
    else:
        raise InputError("the file's encoding cannot be told. Save it as UTF-8.", path)
    text = data.decode(encoding)
    sample = list(dict.fromkeys(re.findall(r"\w*[^\x00-\x7f]\w*", text)))[:3]
    log.warning(
        '%s is not UTF-8, and was read as %s ("%s"). If that looks wrong, save it as UTF-8.',
        path, encoding, '", "'.join(sample),
    )  # fmt: skip
    return text
