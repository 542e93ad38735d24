"""Writes docs/api.md from the NumPy-style docstrings of the public names, and lists what those docstrings lack.

Run it after changing a public docstring: python scripts/api_reference.py
"""

import inspect
import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import openmm_minimal

PAGE = Path(__file__).resolve().parents[1] / "docs" / "api.md"

# Of other classes, every member without an underscore is public. These also serve the package itself, so their public
# members are listed. Any with an example is public too, as is all that `Run` and `Batch` define in results/.
PUBLIC_MEMBERS = {
    "Model": "name terms options restraints helix_window build read minimize create_system reference contact_cutoffs",
    "Run": "path model sequence disulfides cis temperatures box steps frame_counts manifest topology native summary "
    "minima trajectory observables",
    "Batch": "path runs errors",
    "Scan": "summary",
    "DihedralRestraint": "",
    "DistanceRestraint": "",
    "PullingForce": "",
}
_LISTS = ("Parameters", "Other Parameters", "Attributes", "Returns", "Yields", "Raises", "Warns")
_WIDTH = 120

_INTRODUCTION = """\
# API reference

`python scripts/api_reference.py` writes this page from the docstrings, so edit those. Later releases keep these names
with their arguments. The tests run the examples, except lines marked `+SKIP`, after `import openmm_minimal as omm` and
`import numpy as np`, and with a small finished [`Run`](#run) as `run`."""


@dataclass(frozen=True)
class Entry:
    """A public thing, by its name within the package, such as "Run.trajectory"."""

    name: str
    value: Any
    is_member: bool = False

    @property
    def docstring(self) -> str:
        return inspect.getdoc(self.value) or ""

    @cached_property
    def sections(self) -> dict[str, str]:
        """By their titles. The text before the first has the title ""."""
        parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", self.docstring, flags=re.MULTILINE)
        return dict(zip(["", *parts[1::2]], (part.strip("\n") for part in parts[::2]), strict=True))

    @cached_property
    def signature(self) -> inspect.Signature | None:
        """None for what users do not call: modules, properties, errors and abstract classes."""
        is_error = inspect.isclass(self.value) and issubclass(self.value, BaseException)
        if not callable(self.value) or is_error or inspect.isabstract(self.value):
            return None
        signature = inspect.signature(self.value)
        return signature.replace(parameters=[each for each in signature.parameters.values() if each.name != "self"])

    def described(self, *titles: str) -> set[str]:
        """The names that have an entry with some text in these sections. Several may share one, as "a, b : int"."""
        items = (item for title in titles for item in _items(self.sections.get(title, "")))
        return {name.strip("* ") for head, text in items if text for name in head.partition(" : ")[0].split(",")}


def entries(module: Any = openmm_minimal, prefix: str = "") -> Iterator[Entry]:
    """Functions, classes with their members, and then subpackages with theirs."""
    exported = [Entry(prefix + name, getattr(module, name)) for name in module.__all__ if not name.startswith("_")]
    for entry in sorted(exported, key=lambda each: (inspect.ismodule(each.value), inspect.isclass(each.value))):
        yield entry
        if inspect.ismodule(entry.value):
            yield from entries(entry.value, f"{entry.name}.")
        elif inspect.isclass(entry.value):
            yield from _members(entry)


def _members(owner: Entry) -> Iterator[Entry]:
    """Methods and properties. Plain attributes are described in the class's own docstring."""
    package, listed = owner.value.__module__.partition(".")[0], PUBLIC_MEMBERS.get(owner.name, "").split()
    home = f"{package}.results" if owner.name in PUBLIC_MEMBERS else package
    bases = [base for base in owner.value.__mro__ if base.__module__.startswith(package)]
    public = listed + [name for base in bases if base.__module__.startswith(home) for name in vars(base)]
    for name in dict.fromkeys(public + [name for base in bases for name in vars(base)]):
        member = Entry(f"{owner.name}.{name}", getattr(owner.value, name, None), is_member=True)
        is_code = inspect.isroutine(member.value) or isinstance(member.value, property | cached_property)
        if is_code and not name.startswith("_") and (name in public or ">>>" in member.docstring):
            yield member


def _items(section: str) -> list[tuple[str, str]]:
    """Each line that is not indented, with the indented text under it."""
    items = (item.partition("\n") for item in re.split(r"\n(?=\S)", section) if item.strip())
    return [(head.strip(), textwrap.dedent(text).strip()) for head, _, text in items]


def gaps(entry: Entry) -> list[str]:
    """What a docstring lacks, or has too much of."""
    if not entry.sections[""]:
        return ["no docstring"]
    lacking, described = [], entry.described("Parameters", "Other Parameters")
    attributes = entry.described("Attributes")
    if entry.name in PUBLIC_MEMBERS:
        members = {member.name.rpartition(".")[2] for member in _members(entry)} | attributes
        lacking += [f"no entry for {name}" for name in PUBLIC_MEMBERS[entry.name].split() if name not in members]
    if entry.signature is None:
        return lacking
    parameters = entry.signature.parameters
    lacking += [f"no entry for {name}" for name in parameters if name not in described | attributes]
    if not any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values()):
        lacking += [f"{name} is no parameter" for name in sorted(described - set(parameters))]
    returns = not inspect.isclass(entry.value) and entry.signature.return_annotation not in (None, "None")
    if returns and not entry.sections.keys() & {"Returns", "Yields"}:
        lacking.append("no Returns")
    if ">>>" not in entry.sections.get("Examples", ""):
        lacking.append("no example")
    return list(dict.fromkeys(lacking))


def render(public: list[Entry]) -> str:
    rows = [_row(entry) for entry in public if not entry.is_member]
    contents = "\n".join(["| Name | Purpose |", "|---|---|", *rows])
    return "\n\n".join([_INTRODUCTION, contents, *(part for entry in public for part in _parts(entry))]) + "\n"


def _row(entry: Entry) -> str:
    summary = " ".join(entry.sections[""].split("\n\n")[0].split()).replace("|", r"\|")
    return f"| [`{entry.name}`](#{entry.name.lower().replace('.', '')}) | {_escaped(summary)} |"


def _parts(entry: Entry) -> Iterator[str]:
    yield f"{'###' if '.' in entry.name else '##'} `{entry.name}`"
    if entry.signature is not None:
        yield _fenced(_call(entry.name, entry.signature))
    for title, section in entry.sections.items():
        if title:
            yield f"**{title}**"
        if title in _LISTS:
            yield "\n".join(_bullet(head, text, named=title in _LISTS[:3]) for head, text in _items(section))
        elif section:
            yield from map(_paragraph, re.split(r"\n\n+", section))


def _call(name: str, signature: inspect.Signature) -> str:
    """Without annotations, which the entries give in words, and which each Python prints differently."""
    bare = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
    text = f"{name}{inspect.Signature(bare)}"
    return textwrap.fill(text, _WIDTH, subsequent_indent="    ", break_on_hyphens=False)


def _bullet(head: str, text: str, named: bool) -> str:
    name, colon, kind = head.partition(" : ")
    label = f"`{name}` ({_escaped(kind)})" if colon else f"`{name}`" if named else _escaped(head)
    return "- " + textwrap.indent(f"{label}: {_escaped(text)}" if text else label, "  ").lstrip()


def _paragraph(text: str) -> str:
    """An example starts at its first prompt, and an indented paragraph is a formula."""
    if text.startswith(" "):
        return _fenced(textwrap.dedent(text))
    words, prompt, code = text.partition(">>>")
    return "\n\n".join(filter(None, [_escaped(words.strip()), prompt and _fenced(prompt + code)]))


def _fenced(code: str) -> str:
    return f"```text\n{code}\n```"


def _escaped(text: str) -> str:
    """Outside backticks, Markdown would take these for tags and emphasis."""
    return re.sub(r"(`[^`]*`)|[<*]", lambda match: match[1] or f"\\{match[0]}", text)


def main() -> None:
    public = list(entries())
    PAGE.write_text(render(public), encoding="utf-8", newline="\n")
    for entry in public:
        if lacking := gaps(entry):
            print(f"{entry.name}: {'; '.join(lacking)}")


if __name__ == "__main__":
    main()
