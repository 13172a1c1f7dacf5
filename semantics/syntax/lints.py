"""Lint attributes. A lint that is denied but not modelled may reject a program, so its verdict is not known."""

from collections.abc import Iterator

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor

LEVELS = ("allow", "warn", "deny", "forbid", "expect")
TOOLS = ("clippy", "rustdoc", "rustfmt", "diagnostic", "miri", "rust_analyzer")

_MODELLED = (
    "unreachable_patterns",
    "overflowing_literals",
    "arithmetic_overflow",
    "unconditional_panic",
    "bindings_with_variant_name",
    "patterns_in_fns_without_body",
)
_NEEDS_KEYWORD = {
    **dict.fromkeys(("unsafe_code", "unused_unsafe", "unsafe_op_in_unsafe_fn"), "unsafe"),
    **dict.fromkeys(("improper_ctypes", "improper_ctypes_definitions", "unused_extern_crates"), "extern"),
    **dict.fromkeys(("unused_imports", "unused_import_braces"), "use"),
    **dict.fromkeys(("unused_mut", "static_mut_refs"), "mut"),
    **dict.fromkeys(("trivial_casts", "trivial_numeric_casts"), "as"),
    **dict.fromkeys(("unreachable_pub", "private_interfaces", "private_bounds"), "pub"),
}
"""Lints that have nothing to look at in a file without some keyword."""
_NEVER_WARN_HERE = ("bare_trait_objects", "unstable_features", "unused_macros", "anonymous_parameters")


def note_levels(p: Cursor, attribute: tree.Attribute) -> None:
    for lint in attribute.args:
        tool, _, rest = lint.name.partition("::")
        if lint.name == "reason" and lint.value is not None and lint is attribute.args[-1]:
            continue
        if not lint.name or lint.is_list or lint.value is not None:
            p.report("malformed lint attribute input", lint.span, "E0452", "list the names of lints")
        elif rest and tool not in TOOLS:
            p.report(f"unknown tool name `{tool}` found in scoped lint", lint.span, "E0710", "check its spelling")
        elif not rest and not p.disabled:
            p.sightings.lint_levels.append((attribute.name, lint))


def is_relaxed(p: Cursor, name: str) -> bool:
    """Whether an attribute so far has made a lint less than an error."""
    return any(lint.name == name and level not in ("deny", "forbid") for level, lint in p.sightings.lint_levels)


def denied_lints(p: Cursor, crate_attributes: tuple[tree.Attribute, ...]) -> Iterator[tree.Attribute]:
    """The denied lints that may find something which the checker does not. Overruling a `forbid` is reported."""
    forbidden = {lint.name: lint for each in crate_attributes if each.name == "forbid" for lint in each.args}
    keywords = set(p.kinds) if p.sightings.lint_levels else set()
    for level, lint in p.sightings.lint_levels:
        if level in ("deny", "forbid"):
            could_fire = lint.name not in _NEEDS_KEYWORD or _NEEDS_KEYWORD[lint.name] in keywords
            if could_fire and lint.name not in (*_MODELLED, *_NEVER_WARN_HERE):
                yield lint
        elif (
            lint.name in forbidden and forbidden[lint.name].span < lint.span and lint.name not in ("warnings", "unused")
        ):
            message = f"{level}({lint.name}) incompatible with previous forbid"
            p.report(message, lint.span, "E0453", "write `deny` in place of `forbid`")


def refuse_denied_lints(file: tree.File) -> None:
    """For a file in which no error was found."""
    if file.denied_lints:
        lint = file.denied_lints[0]
        raise Unsupported(f"denying the lint `{lint.name}`", lint.span, "write `warn` or `allow` for it")
