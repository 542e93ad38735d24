"""The one place where a user's file becomes text."""

import codecs
import gzip
import io
import os
import zlib
from pathlib import Path

from ..core.errors import InputError
from ..core.limits import MOST_FILE_BYTES
from .databases import download_advice

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
_OFFICE_FILES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-")


def existing_file(path: str | os.PathLike[str]) -> Path:
    """The file that a user means, with ~ for the home directory, or an error that says why there is none."""
    # The functions of os.path, unlike Path's, do not raise on an overlong name or an unknown ~user.
    file = os.fspath(path) if os.path.lexists(path) else os.path.expanduser(path)  # noqa: PTH111
    if os.path.isdir(file):  # noqa: PTH112
        raise InputError(f"Cannot read {path}: it is a directory. Give a file.")
    if not os.path.exists(file):  # noqa: PTH110
        advice = download_advice(os.fspath(path)) or download_advice(Path(file).name.partition(".")[0])
        raise InputError(f"Cannot read {path}: No such file. {advice or 'Check its name and its folder.'}")
    return Path(file)


def read_text(path: str | os.PathLike[str]) -> str:
    """A file's text with plain newlines, whether it is gzipped or not and whatever its byte-order mark."""
    try:
        with existing_file(path).open("rb") as file:
            data = file.read(MOST_FILE_BYTES + 1)
        if data.startswith(b"\x1f\x8b") and len(data) <= MOST_FILE_BYTES:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_FILE_BYTES + 1)
        if len(data) > MOST_FILE_BYTES:
            raise InputError(f"{path} holds more than {MOST_FILE_BYTES // 10**6} MB. Save only the part that you need.")
        if data.startswith(_OFFICE_FILES):
            raise InputError(f"{path} is not a text file, but a workbook, document or archive. Save it as CSV or text.")
        # ColabFold's alignments may end in a zero byte.
        text = _decode(data).removesuffix("\0")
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
    # A byte that is no UTF-8 is taken from Western Windows' code page. If the file has another, a title comes out
    # wrong, and a dash or a sign is refused.
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("utf-8", errors="surrogateescape").translate(_WINDOWS_BYTES)
