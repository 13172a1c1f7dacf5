"""Small random edits of a program, which leave most of it well formed so that they reach the checker."""

import re
from pathlib import Path
from random import Random

from semantics.diagnostics import InternalFault, SumlabError
from semantics.dialects import DIALECTS
from semantics.pipeline import check_text
from semantics.source import Source
from semantics.syntax.parser import parse_file

ROOT = Path(__file__).parent.parent
_TOKEN = re.compile(r"""\s*(?:"(?:[^"\\]|\\.)*"|'\w+'?|\w+|::|->|=>|\.\.=?|\S)""")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_KEPT_UNPARSED = 0.08
_SNIPPETS = """
    _ ! () & &mut &'static * - ? .. 0 1 255 1.5 true "a" 'a' 'a '_ self Self super crate mut ref dyn impl pub const
    unsafe move return break continue become u8 str T [u8] [u8;2] (u8,) Vec<_> Option<Self> fn(&u8) Box<dyn·Fn()>
    impl·Sized ::<> ::<u8> <T> <'a> <const·N:usize> as·u8 as·_ as·enum as·enum.0 |·u8 |·T enum(u8,T) enum·impl·Clone
    :u8 +·? ||() |x|x {} loop{} todo!() .0 .clone() .into() None Some(_) x·@ where·Self:Sized #[repr(union)]
    #[derive(Clone)] = , ; ::Item
"""
_INSERTIONS = [snippet.replace("·", " ") for snippet in _SNIPPETS.split()]


def seed_programs(*folders: str) -> list[str]:
    """The programs in some folders, without comments other than a header."""
    paths = sorted(path for folder in folders for path in (ROOT / folder).rglob("*.rs"))
    return [re.sub(r"//(?!@ (dialect|set):).*", "", path.read_text(encoding="utf-8")) for path in paths]


def mutated(text: str, random: Random) -> str:
    """A damaged text. One that no longer parses is mostly made anew, as the checker would never see it."""
    while True:
        mutant = _edited(text, random)
        if random.random() < _KEPT_UNPARSED or _parses(mutant):
            return mutant


def _parses(text: str) -> bool:
    try:
        return not parse_file(Source("a mutant", text)).has_gaps
    except Exception:  # The caller is to meet this itself.
        return True


def _edited(text: str, random: Random) -> str:
    """A text with a few tokens or bracketed groups dropped, doubled or replaced."""
    header = "".join(re.findall(r"(?m)^//@.*\n", text))
    tokens = _TOKEN.findall(re.sub(r"(?m)^//@.*\n", "", text)) or [""]
    for _ in range(random.choice((1, 1, 1, 2, 3))):
        place, other = _some_group(tokens, random), tokens[_some_group(tokens, random)]
        snippet = [f" {random.choice(_INSERTIONS)} "]
        word = tokens[place][0].strip()
        alike = [each for each in tokens if _class_of(each.strip()) == _class_of(word)]
        swapped = [f" {random.choice(alike).strip()} "] if place.stop == place.start + 1 else []
        edits: tuple[list[str], ...] = (
            [],
            other,
            snippet,
            snippet + tokens[place],
            tokens[place] + snippet,
            swapped,
            swapped,
            swapped,
        )
        tokens[place] = random.choice(edits)
        tokens = tokens or [""]
    return header + "".join(tokens)


def _class_of(word: str) -> tuple[bool, ...]:
    return word[:1].isupper(), word[:1].islower(), word[:1].isdigit(), word[:1] == "'", word in "()[]{}"


def _some_group(tokens: list[str], random: Random) -> slice:
    """One token, or a bracket with all up to its match."""
    start = random.randrange(len(tokens))
    while start and tokens[start].strip() in _CLOSERS.values():
        start -= 1
    depth = 0
    for end in range(start, len(tokens)):
        word = tokens[end].strip()
        depth += (word in _CLOSERS) - (word in _CLOSERS.values())
        if depth <= 0:
            break
    return slice(start, end + 1)


def outcome(text: str, dialect_number: int) -> str:
    """How checking ends. A text with no header gets the dialect of this number. A fault of ours is raised."""
    dialects = list(DIALECTS.values())
    try:
        checked = check_text(text, None if "//@" in text else dialects[dialect_number % len(dialects)])
    except InternalFault:
        raise
    except SumlabError as error:
        return type(error).__name__
    return "accepted" if checked.accepted else "rejected"
