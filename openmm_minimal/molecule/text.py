"""The one place where a user's file becomes text."""

import codecs
import gzip
import io
import os
import zlib
from pathlib import Path

from ..core.errors import InputError
from ..core.limits import MOST_FILE_BYTES

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: str | os.PathLike[str]) -> str:
    """A file's text with plain newlines, whether it is gzipped or not and whatever its byte-order mark."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(MOST_FILE_BYTES + 1)
        if data.startswith(b"\x1f\x8b") and len(data) <= MOST_FILE_BYTES:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_FILE_BYTES + 1)
        if len(data) > MOST_FILE_BYTES:
            raise InputError(f"{path} holds more than {MOST_FILE_BYTES // 10**6} MB. Save only the part that you need.")
        text = _decode(data)
    except (OSError, EOFError, zlib.error, UnicodeDecodeError) as error:
        raise InputError(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from error
    if "\0" in text:
        raise InputError(f"{path} is not a text file. Save it as plain text (UTF-8).")
    # Joined files carry a mark at each seam, and DOS editors end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if not text.strip():
        raise InputError(f"{path} is empty.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    # UTF-16 without a mark shows by the zero in every other byte of its first characters.
    for encoding, zeros, letters in (("utf-16-le", data[1:8:2], data[0:8:2]), ("utf-16-be", data[0:8:2], data[1:8:2])):
        if zeros and not any(zeros) and all(letters):
            return data.decode(encoding)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # Only titles and remarks can hold such bytes, so the code page changes no result.
        return data.decode("cp1252", errors="replace")
