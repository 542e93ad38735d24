"""A folder with one run for each record of a FASTA file, or for each variant of a mutation scan."""

import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import InputError
from ..core.paths import as_path
from . import layout
from .manifest import BatchManifest
from .manifest_file import read_manifest
from .run import RunDirectory

_SAFE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9]", re.IGNORECASE)  # no folder on Windows can have these names
_LONGEST = 40


class Record(NamedTuple):
    """`text` is the sequence as it was written, and `error` why its run failed, if it did."""

    name: str
    folder: str
    text: str
    error: str | None = None


class Progress(NamedTuple):
    """`status` is "not started", "unfinished", "done" or "failed". `summary` is empty until the run is analysed."""

    status: str
    summary: dict[str, Any]
    error: str | None


class BatchDirectory:
    """The runs of several sequences, in the order of their file."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = as_path(path)
        self.manifest = read_manifest(self.path / layout.BATCH, BatchManifest)
        try:
            self.records = [Record(**record) for record in self.manifest["records"]]
            if not all(_SAFE.fullmatch(record.folder) for record in self.records):
                raise TypeError("a folder's name is not a plain one")
        except TypeError as error:
            raise InputError(f"{self.path / layout.BATCH} is damaged ({error}). Restore it from a copy.") from error

    def started(self) -> list[Path]:
        folders = [self.path / record.folder for record in self.records]
        return [folder for folder in folders if (folder / layout.MANIFEST).is_file()]

    def progress(self, record: Record) -> Progress:
        status, summary, error = "not started", {}, record.error
        if (self.path / record.folder / layout.MANIFEST).is_file():
            try:
                run = RunDirectory(self.path / record.folder)
                summary = run.summary if (run.path / layout.SUMMARY).is_file() else {}
                done = summary.get("steps") == run.steps >= self.manifest["plan"]["steps"]
                status = "done" if done else "unfinished"
            except InputError as failure:
                error = str(failure)
        return Progress("failed" if error else status, summary, error)

    @property
    def errors(self) -> dict[str, str]:
        """Why records failed, by the name of their folder."""
        return {record.folder: record.error for record in self.records if record.error}


def name_records(records: Iterable[tuple[str | None, str]]) -> list[Record]:
    """A folder is named for the first word of the title. No two differ only in case."""
    named, taken = [], set()
    for number, (title, text) in enumerate(records, 1):
        word = unicodedata.normalize("NFKD", (title or "record").split()[0]).encode("ascii", "ignore").decode()
        stem = re.sub(r"[^A-Za-z0-9-]+", "_", word).strip("_-")[:_LONGEST]
        folder = stem if title and stem and not _DEVICES.fullmatch(stem) else f"record_{number}"
        while folder.lower() in taken:
            folder += f"_{number}"
        taken.add(folder.lower())
        named.append(Record(title or folder, folder, text))
    return named
