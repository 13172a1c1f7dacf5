"""The attributes that let one item of the prelude stand for many, as macros do in the real library.

`#[each(A = x, y; B = p, q)]` repeats an item with the words A and B replaced by x and p, then by y and q. Several
such attributes multiply, and a later one may use an earlier one's words. `#[tuples]` repeats an impl for `Tuple<T>`
at each length up to twelve. Each `#[pairs(s => t, u)]` adds repetitions with `Source` as s and `Target` as t and u.
"""

import re
from collections.abc import Iterator

Words = dict[str, str]

_SIGNED = ["i8", "i16", "i32", "i64", "i128", "isize"]
_UNSIGNED = ["u8", "u16", "u32", "u64", "u128", "usize"]
_FLOATS = ["f32", "f64"]
_GROUPS = {
    "signed": _SIGNED,
    "unsigned": _UNSIGNED,
    "integers": _SIGNED + _UNSIGNED,
    "floats": _FLOATS,
    "numbers": _SIGNED + _UNSIGNED + _FLOATS,
    "scalars": [*_SIGNED, *_UNSIGNED, *_FLOATS, "bool", "char"],
}
_LONGEST_TUPLE = 12
_WORD = re.compile(r"(\w+)")
_BRACKET_OR_COMMA = re.compile(r'"[^"]*"|->|[<>()\[\],]')


def split_commas(text: str) -> list[str]:
    """The parts of a list, leaving alone the commas inside brackets and strings."""
    if "," not in text:
        return [text.strip()] if text.strip() else []
    parts, start, depth = [], 0, 0
    for found in _BRACKET_OR_COMMA.finditer(text):
        mark = found[0]
        depth += (mark in ("<", "(", "[")) - (mark in (">", ")", "]"))
        if mark == "," and not depth:
            parts.append(text[start : found.start()].strip())
            start = found.end()
    last = text[start:].strip()
    return [*parts, last] if last else parts


def fill(text: str, words: Words) -> str:
    """The text of one instance."""
    if "Tuple" in words:
        return _fill_tuple(text, int(words["Tuple"]))
    if not words or text.isidentifier():
        return words.get(text, text)
    return "".join([words.get(part, part) for part in _WORD.split(text)])


def instances(attributes: list[str]) -> list[Words]:
    """What the words stand for in each repetition that these attributes ask for."""
    if attributes and attributes[0].startswith("#[pairs("):
        pairs = [attribute.removeprefix("#[pairs(").removesuffix(")]").split(" => ") for attribute in attributes]
        return [{"Source": source, "Target": target} for source, targets in pairs for target in _values(targets)]
    found: list[Words] = [{}]
    for attribute in attributes:
        if attribute == "#[tuples]":
            return [{"Tuple": str(length)} for length in range(1, _LONGEST_TUPLE + 1)]
        rows = list(_rows(attribute.removeprefix("#[each(").removesuffix(")]")))
        found = [words | {word: fill(value, words) for word, value in row} for words in found for row in rows]
    return found


def _rows(columns: str) -> Iterator[tuple[tuple[str, str], ...]]:
    table = []
    for column in re.split(r"; (?=\w+ = )", columns):
        word, values = column.split(" = ", 1)
        table.append([(word, value) for value in _values(values)])
    return zip(*table, strict=True)


def _values(listed: str) -> list[str]:
    return [value for part in split_commas(listed) for value in _GROUPS.get(part, [part])]


def _fill_tuple(text: str, length: int) -> str:
    names = [f"T{position}" for position in range(length)]
    text = re.sub(r"(?<=impl<)T(: \w+)", lambda bound: ", ".join(name + bound[1] for name in names), text)
    return text.replace("Tuple<T>", f"({', '.join(names)},)")
