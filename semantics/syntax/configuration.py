"""Conditional compilation, for a plain debug build with no `--cfg` flags, for a 64-bit little-endian target.

What depends on anything else about the target is unsupported.
"""

from collections.abc import Iterable, Iterator

from semantics.diagnostics import Unsupported
from semantics.syntax.lexer import SyntaxFailure
from semantics.syntax.tree import Attribute

_SET = ("true", "debug_assertions")
_VALUES = {"target_pointer_width": "64", "target_endian": "little", "panic": "unwind"}
_OF_THE_TARGET = ("unix", "windows", "overflow_checks", "ub_checks", "sanitize", "version", "fmt_debug")


def is_enabled(attributes: Iterable[Attribute]) -> bool:
    """Whether something with these attributes is compiled."""
    return not any(each.name == "test" or (each.name == "cfg" and not holds(_only(each))) for each in attributes)


def expanded(attribute: Attribute) -> Iterator[Attribute]:
    """The attributes that one stands for, which are others if it is a `cfg_attr`."""
    if attribute.name != "cfg_attr":
        yield attribute
    elif not attribute.args:
        raise SyntaxFailure("malformed `cfg_attr` attribute input", attribute.span, "E0805", "give it a condition")
    elif holds(attribute.args[0]):
        for each in attribute.args[1:]:
            yield from expanded(each)


def holds(condition: Attribute) -> bool:
    name = condition.name
    if name in ("all", "any") and condition.is_list:
        return (all if name == "all" else any)([holds(each) for each in condition.args])
    if name == "not" and condition.is_list:
        return not holds(_only(condition))
    if name in _VALUES and not condition.is_list:
        return condition.value == _VALUES[name]
    if name.startswith("target") or name in _OF_THE_TARGET:
        raise Unsupported(f"code that depends on `cfg({name})`", condition.span)
    if condition.is_list:
        raise SyntaxFailure(f"invalid predicate `{name}`", condition.span, "E0537", "use `all`, `any` or `not`")
    if not name or "::" in name:
        raise SyntaxFailure("a `cfg` condition starts with a name", condition.span, "E0539", 'write `name = "value"`')
    return name in _SET and condition.value is None


def _only(attribute: Attribute) -> Attribute:
    if len(attribute.args) != 1:
        code = "E0805" if attribute.is_list else "E0539"
        raise SyntaxFailure(f"malformed `{attribute.name}` input", attribute.span, code, "give it one condition")
    return attribute.args[0]
