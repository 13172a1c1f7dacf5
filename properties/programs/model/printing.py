"""Source text for the model, laid out as a person would write it."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import Any

from properties.programs.model import terms
from properties.programs.model.terms import Expression, Item, Pattern
from properties.programs.model.types import (
    UNIT,
    Constant,
    Named,
    Opaque,
    Parameter,
    Reference,
    Sum,
    TraitMember,
    Type,
    Variant,
    enum_of,
)

_WIDTH = 72
_MOST_RECENT = 1024
_RECENT: dict[int, tuple[Item, str]] = {}
_BRACED = frozenset((terms.Match, terms.If, terms.Block))
_LOOSE = _BRACED | {terms.Convert}
_SLOT = re.compile(r"[$%]")
_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


@lru_cache(maxsize=512, typed=True)
def show_type(type: Type) -> str:
    match type:
        case Named("()", arguments):
            return _tuple(list(map(show_type, arguments)))
        case Named(name, arguments):
            return f"{name}<{_types(arguments)}>" if arguments else name
        case Parameter(name) | TraitMember(name):
            return name
        case Reference(target, static, mutable):
            return "&" + "'static " * static + "mut " * mutable + _tight_type(target)
        case Sum(members, indexed):
            return f"enum({_types(members)})" if indexed else " | ".join(map(_tight_type, members))
        case Constant(value, base):
            return f"const {value}{base.name}"
        case Variant(enum, name):
            return f"{show_type(enum)}::{name}"
        case Opaque(trait, indexed, shown):
            return (f"enum({_types(shown)}, ..) " if shown else "enum " * indexed) + f"impl {trait}"


@lru_cache(maxsize=512, typed=True)
def _tight_type(type: Type) -> str:
    return f"({show_type(type)})" if isinstance(type, Sum) and not type.indexed else show_type(type)


def _types(types: Iterable[Type]) -> str:
    return ", ".join(map(show_type, types))


def _tuple(parts: Sequence[str]) -> str:
    return f"({parts[0]},)" if len(parts) == 1 else f"({', '.join(parts)})"


def _braces(lines: Sequence[str], *, last_comma: bool = False) -> str:
    """The lines in braces: side by side if that is short, and otherwise one under another."""
    if last_comma or len(lines) < 2:
        inline = " ".join(lines)
        if len(inline) <= _WIDTH and "\n" not in inline:
            return f"{{ {inline.removesuffix(',')} }}" if lines else "{}"
    return "{\n    " + "\n".join(lines).replace("\n", "\n    ") + "\n}"


@lru_cache(maxsize=256)
def label_text(label: int) -> str:
    return _WORDS[label] if label < len(_WORDS) else f"line {label + 1}"


def show(node: Expression | Pattern | Type) -> str:
    """The text of an expression, a pattern or a type."""
    return _SHOW[type(node)](node)


def _form(node: terms.Form) -> str:
    if not node.parts:
        return node.template
    text, slots = _slots(node.template)
    for (printer, after), part in zip(slots, node.parts, strict=True):
        text += printer(part) + after
    return text


@lru_cache(maxsize=256)
def _slots(template: str) -> tuple[str, list[tuple[Callable[[Any], str], str]]]:
    """The text before a template's first slot, and for each slot its printer and the text after it."""
    start, *afters = _SLOT.split(template)
    return start, list(zip([_tight if slot == "$" else show for slot in _SLOT.findall(template)], afters, strict=True))


def _print(node: terms.Print) -> str:
    label, value, _, placeholder = node
    word = label_text(label)
    return f'println!("{word}")' if value is None else f'println!("{word} {placeholder}", {show(value)})'


def _statements(node: terms.Block) -> str:
    lines = list(map(_statement, node.statements))
    if node.tail is not None:
        lines.append(show(node.tail))
    return _braces(lines)


def _match(node: terms.Match) -> str:
    scrutinee = show(node.scrutinee)
    if node.is_short and len(node.arms) == 2 and node.arms[1].pattern == terms.WILDCARD and not node.arms[0].guard:
        first, last = node.arms
        pattern = show(terms.enclosed(first.pattern))
        return f"if let {pattern} = {scrutinee} {_block(first.body)} else {_block(last.body)}"
    return f"match {scrutinee} {_braces(list(map(_arm, node.arms)), last_comma=True)}"


def _if(node: terms.If) -> str:
    rest = "" if node.otherwise == terms.NOTHING else f" else {_block(node.otherwise)}"
    return f"if {show(node.condition)} {_block(node.then)}{rest}"


def _type_arm(node: terms.TypeArm) -> str:
    if node.is_region:
        return f"{show(node.binding)} as {' + '.join(map(_tight_type, node.members))}" + " + ?" * node.is_open
    return f"{show(node.binding)}: {' | '.join(map(show_type, node.members))}"


def _tight(node: Expression | Pattern | Type) -> str:
    if type(node) is terms.Convert and node.spelling == "implicit":
        return _tight(node.value)
    if type(node) is terms.Form:
        is_loose = node.template[0] in "&*!" or " " in node.template
    else:
        is_loose = type(node) in _LOOSE or (type(node) is Sum and not node.indexed)
    return f"({show(node)})" if is_loose else show(node)


def _block(body: Expression) -> str:
    return show(body) if isinstance(body, terms.Block) else _braces([show(body)])


def _statement(statement: terms.Statement) -> str:
    if isinstance(statement, terms.Let):
        return _let(statement)
    text = _SHOW[type(statement)](statement)
    return text if type(statement) in _BRACED and statement.type == UNIT else text + ";"


def _let(let: terms.Let) -> str:
    type = let.annotation
    if let.hole and isinstance(type, Sum):
        type = type._replace(members=tuple(Named("_") if member == let.hole else member for member in type.members))
    annotation = f": {show_type(type)}" if let.written else ""
    otherwise = "" if let.otherwise is None else f" else {_block(let.otherwise)}"
    return f"let {show(terms.enclosed(let.pattern))}{annotation} = {show(let.value)}{otherwise};"


def _arm(arm: terms.Arm) -> str:
    pattern, body, guard = arm
    condition = "" if guard is None else f" if {show(guard)}"
    return f"{_SHOW[type(pattern)](pattern)}{condition} => {_SHOW[type(body)](body)},"


def _fields(texts: Sequence[str], labels: Sequence[str]) -> str:
    if labels:
        return f" {{ {', '.join(f'{label}: {text}' for label, text in zip(labels, texts, strict=True))} }}"
    return f"({', '.join(texts)})" if texts else ""


def _build(node: terms.Build) -> str:
    owner, variant = enum_of(node.type).name, node.variant
    if owner == "()":
        return _tuple(list(map(show, node.fields)))
    path = variant if owner in ("Option", "Result") else f"{owner}::{variant}" if variant else owner
    return path + _fields(list(map(show, node.fields)), node.labels) if node.fields else path


def _call(node: terms.Call) -> str:
    if node.style == "dot":
        return f"{_tight(node.arguments[0])}.{node.name}({', '.join(map(show, node.arguments[1:]))})"
    path = node.name
    if node.style == "path":
        owner = show_type(node.type_arguments[0])
        path = f"{owner}::{path}" if owner.isidentifier() else f"<{owner}>::{path}"
    elif node.style == "explicit" and node.type_arguments:
        path += f"::<{_types(node.type_arguments)}>"
    return path if node.name.isupper() else f"{path}({', '.join(map(show, node.arguments))})"


def _conversion(node: terms.Convert) -> str:
    if node.spelling == "implicit":
        return show(node.value)
    if node.spelling == "become":
        return f"become {_tight(node.value)}"
    target = _tight_type(node.type) if node.spelling == "cast" else "enum"
    return f"{_tight(node.value)} as {target}" + ("" if node.position is None else f".{node.position}")


_SHOW: dict[type, Callable[[Any], str]] = {
    **dict.fromkeys(Type.__args__, show_type),
    terms.Variable: attrgetter("name"),
    terms.Binding: lambda node: f"{node.mode} {node.name}" if node.mode else node.name,
    terms.IndexArm: lambda node: f"enum.{node.position}({show(node.pattern)})",
    terms.Form: _form,
    terms.Build: _build,
    terms.Call: _call,
    terms.Convert: _conversion,
    terms.Print: _print,
    terms.Block: _statements,
    terms.Match: _match,
    terms.If: _if,
    terms.TypeArm: _type_arm,
}


def show_item(item: Item) -> str:
    """The text of an item. Recent ones are kept by identity, since a tree takes long to hash."""
    known = _RECENT.get(id(item))
    if known is None:
        if len(_RECENT) >= _MOST_RECENT:
            _RECENT.clear()
        known = _RECENT[id(item)] = (item, _item(item, ""))  # While the item is held, no other can get its id.
    return known[1]


def _item(item: Item, public: str) -> str:
    """`public` is `pub ` inside a crate."""
    match item:
        case terms.Function():
            return _function(item, public)
        case terms.Data():
            return (f"#[{item.attribute}]\n" if item.attribute else "") + public + _data(item, public)
        case terms.Trait(name, methods, generics):
            return f"{public}trait {name}{_generics(generics)} {_braces([_function(m, '') for m in methods])}"
        case terms.Impl(trait, subject, methods, generics):
            header = f"impl{_generics(generics)} {f'{show_type(trait)} for ' if trait else ''}{show_type(subject)}"
            return f"{header} {_braces([_function(method, '' if trait else public) for method in methods])}"
        case terms.Alias(name, target):
            return f"{public}type {name} = {show_type(target)};"
        case terms.Crate(name, items, uses):
            lines = [*(f"use {used}::*;" for used in uses), *(_item(inner, "pub ") for inner in items)]
            return f"crate {name} {_braces(lines)}"
        case terms.Form():
            return show(item)


def _generics(generics: Sequence[terms.Generic]) -> str:
    if not generics:
        return ""
    texts = [f"{name}: {' + '.join(bounds)}" if bounds else name for name, bounds in generics]
    return f"<{', '.join(texts)}>"


def _function(function: terms.Function, public: str) -> str:
    if function.name.isupper():
        value = "" if function.body is None else f" = {show(function.body)}"
        return f"const {function.name}: {show_type(function.result)}{value};"
    parameters = ", ".join(map(_parameter, function.parameters))
    header = f"{public}fn {function.name}{_generics(function.generics)}({parameters})"
    header += "" if function.result == UNIT else f" -> {show_type(function.result)}"
    header += " where Self: Sized" * function.sized
    return f"{header};" if function.body is None else f"{header} {_block(function.body)}"


def _parameter(parameter: terms.Binding) -> str:
    if parameter.name != "self":
        return f"{show(parameter)}: {show_type(parameter.type)}"
    if isinstance(parameter.type, Reference):
        return "&mut self" if parameter.type.mutable else "&self"
    return "self"


def _data(data: terms.Data, public: str) -> str:
    header = data.name + _generics(data.generics)
    if data.shapes[0].name:
        variants = (name + _fields(list(map(show_type, fields)), labels) for name, fields, labels in data.shapes)
        return f"enum {header} {{ {', '.join(variants)} }}"
    _, fields, labels = data.shapes[0]
    if labels:
        return f"struct {header}{_fields(list(map(show_type, fields)), [public + label for label in labels])}"
    return f"struct {header}{_fields([public + show_type(field) for field in fields], ())};"
