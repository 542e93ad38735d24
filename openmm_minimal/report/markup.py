"""HTML in which every plain string is escaped, so that text can only ever be text."""

import html

from . import style
from .tables import Table


class Markup(str):
    """A string that is already HTML."""


def element(name: str, /, *children: str, **attributes: str) -> Markup:
    """A trailing underscore is dropped from an attribute's name, as in `class_`."""
    content = "".join(child if isinstance(child, Markup) else _escape(child) for child in children)
    return Markup(f"{void_element(name, **attributes)}{content}</{name}>")


def void_element(name: str, /, **attributes: str) -> Markup:
    pairs = "".join(f' {key.rstrip("_")}="{_escape(value)}"' for key, value in attributes.items())
    return Markup(f"<{name}{pairs}>")


def document(title: str, *body: str) -> str:
    head = element(
        "head",
        void_element("meta", charset="utf-8"),
        void_element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        element("title", title),
        element("style", Markup(style.PAGE)),
    )
    return f"<!DOCTYPE html>\n{element('html', head, element('body', *body), lang='en')}\n"


def table(rows: Table, kind: str = "numbers") -> Markup:
    if not rows:
        return Markup()
    head, *body = (element("tr", *(element("td" if i else "th", cell) for cell in row)) for i, row in enumerate(rows))
    return element("div", element("table", element("thead", head), element("tbody", *body)), class_=f"table {kind}")


def titled_table(title: str, rows: Table) -> Markup:
    return element("div", element("strong", title), table(rows), class_="titled") if rows else Markup()


def bullets(items: list[str]) -> Markup:
    return element("ul", *(element("li", item) for item in items))


def section(title: str, *content: str) -> Markup:
    """Left out if it would be empty."""
    return element("section", element("h2", title), *content) if any(content) else Markup()


def note(text: str) -> Markup:
    return element("p", text, class_="note")


def _escape(text: str) -> str:
    """A file name that is not valid Unicode holds surrogates, which cannot be written."""
    return html.escape(text.encode(errors="replace").decode())
