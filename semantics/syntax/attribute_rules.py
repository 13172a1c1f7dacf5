"""Which attributes are modelled, the forms that each takes, and what each may stand on."""

from collections.abc import Iterable

from semantics.diagnostics import Span, Unsupported
from semantics.syntax import lints, tree
from semantics.syntax.cursor import Cursor

_WORDS = ("default", "non_exhaustive", "import_variant_type", "test", "cold", "track_caller", "automatically_derived")
_FORMS = {
    **dict.fromkeys(_WORDS, (("word",), "E0565")),
    **dict.fromkeys((*lints.LEVELS, "derive"), (("list",), None)),
    **dict.fromkeys(("repr", "cfg"), (("list",), "E0539")),
    **dict.fromkeys(("crate_type", "crate_name", "recursion_limit", "type_length_limit"), (("value",), "E0539")),
    **dict.fromkeys(("must_use", "ignore"), (("word", "value"), "E0539")),
    **dict.fromkeys(("inline", "macro_use"), (("word", "list"), None)),
    **dict.fromkeys(("deprecated", "should_panic", "doc"), (("word", "list", "value"), None)),
}
"""The forms of each attribute, and the code of the error for any other."""
_SPELLINGS = {"word": "`#[{}]`", "list": "`#[{}(..)]`", "value": '`#[{} = ".."]`'}
_CRATE_TYPES = ("bin", "lib", "rlib", "dylib", "cdylib", "staticlib")
_USUAL_RECURSION_LIMIT = 128
_TARGETS = {
    "derive": ("E0774", (tree.Struct, tree.Enum), "structs and enums"),
    "repr": ("E0517", (tree.Struct, tree.Enum), "structs and enums"),
    "non_exhaustive": (None, (tree.Struct, tree.Enum, tree.Variant), "structs, enums and variants"),
    "default": (None, (tree.Variant,), "variants"),
    "inline": (None, (tree.Function, tree.Closure), "functions"),
    "track_caller": (None, (tree.Function,), "functions"),
    "import_variant_type": (None, (tree.Use,), "`use` items"),
}


def is_for_a_tool(name: str) -> bool:
    return "::" in name and name.partition("::")[0] in lints.TOOLS


def refuse_unmodelled(name: str, span: Span) -> None:
    if name not in _FORMS and name != "cfg_attr" and not is_for_a_tool(name):
        what = "the unstable features of `#![feature]`" if name == "feature" else f"the attribute `#[{name}]`"
        raise Unsupported(what, span)


def check_form(p: Cursor, attribute: tree.Attribute) -> bool:
    """Whether an attribute is well formed. If not, that is reported."""
    name = attribute.name
    refuse_unmodelled(name, attribute.span)
    if name not in _FORMS:
        return True
    forms, code = _FORMS[name]
    if ("list" if attribute.is_list else "word" if attribute.value is None else "value") not in forms:
        fault: tuple[str | None, str] | None = code, " or ".join(_SPELLINGS[form].format(name) for form in forms)
    else:
        fault = _faulty_input(attribute)
    if fault:
        p.report(f"malformed `{name}` attribute input", attribute.span, fault[0], f"write {fault[1]}")
    elif name in lints.LEVELS:
        lints.note_levels(p, attribute)
    return not fault


def _faulty_input(attribute: tree.Attribute) -> tuple[str | None, str] | None:
    """The code of the error in an attribute's arguments or value, and what to write instead."""
    args, value = attribute.args, attribute.value or ""
    match attribute.name:
        case "inline" if attribute.is_list and [arg.name for arg in args] not in (["always"], ["never"]):
            return "E0539" if len(args) == 1 else "E0805", "`#[inline(always)]` or `#[inline(never)]`"
        case "deprecated" if any(arg.name not in ("since", "note") or arg.value is None for arg in args):
            return "E0539", '`#[deprecated(since = "..", note = "..")]`'
        case "deprecated" if len({arg.name for arg in args}) < len(args):
            return "E0538", "each key once"
        case "repr" if any(arg.value is not None for arg in args):
            return "E0693" if any(arg.name for arg in args if arg.value) else "E0565", "hints such as `C` or `align(8)`"
        case "recursion_limit" | "type_length_limit" if not (value.isascii() and value.isdigit() and len(value) < 20):
            return None, "a number in quotes"
        case "recursion_limit" | "type_length_limit" if int(value) < _USUAL_RECURSION_LIMIT:
            raise Unsupported(f"a low `{attribute.name}`", attribute.span)
        case "crate_type" if value not in _CRATE_TYPES:
            raise Unsupported(f"the crate type `{value}`", attribute.span)
        case "doc" if any(arg.name not in ("hidden", "inline", "no_inline", "alias") for arg in args):
            raise Unsupported("this form of `#[doc]`", attribute.span)
    return None


def check_targets(p: Cursor, found: Iterable[tree.Attribute], target: object) -> None:
    for attribute in found:
        if attribute.name in _TARGETS:
            code, allowed, described = _TARGETS[attribute.name]
            is_tolerated = not code and attribute.name != "default" and isinstance(target, (tree.FieldDef, tree.Arm))
            if not (isinstance(target, allowed) or is_tolerated):
                p.report(f"`#[{attribute.name}]` may only be applied to {described}", attribute.span, code, "remove it")
