"""The templates, and the filters that they use. Jinja escapes every value that is not `Markup`."""

import re
import shlex
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape
from pygments.lexers.rust import RustLexer
from pygments.token import Comment, Keyword, Literal, Name, _TokenType, is_token_subtype

from reports import findings, wording
from reports.pages.pictures import draw
from semantics.version import VERSION

MARKS = {"proved": "\u2200", "bounded": "\u2264", "tested": "\u2713", "refuted": "\u2717", "unknown": "?"}
_CLASSES = (
    (Comment, "comment"),
    (Keyword.Type, "type"),
    (Name.Builtin, "type"),
    (Keyword, "keyword"),
    (Literal, "literal"),
)


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("reports.pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(highlighted=highlighted, prose=prose, command=shlex.join, drawn=draw, slug=slug)
    environment.globals.update(wording=wording, findings=findings, marks=MARKS, version=VERSION)
    return environment


def slug(name: str) -> str:
    """A name as part of a file name. Saved results may come from anyone, and must not choose a path."""
    return re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:100] or "unnamed"


def prose(text: str) -> Markup:
    """A sentence with what stands between backticks set as code."""
    parts = re.split(r"`([^`]+)`", text)
    return Markup().join(Markup("<code>{}</code>").format(p) if n % 2 else escape(p) for n, p in enumerate(parts))


def highlighted(source: str) -> list[Markup]:
    """The lines of a program, each with its own tags closed, so that one line can be marked."""
    lines = [Markup()]
    for kind, text in RustLexer(stripnl=False).get_tokens(source.rstrip("\n")):
        for position, piece in enumerate(text.split("\n")):
            if position:
                lines.append(Markup())
            lines[-1] += _token(kind, piece)
    return lines[:-1]


def _token(kind: _TokenType, text: str) -> Markup:
    style = next((style for family, style in _CLASSES if is_token_subtype(kind, family)), None)
    return Markup('<span class="{}">{}</span>').format(style, text) if style and text else escape(text)
