"""The checks of items: everything about a program that needs no body."""

from semantics.checker.items.coherence import check_coherence
from semantics.checker.items.conformance import check_against_trait, check_members_exist
from semantics.checker.items.context import ItemChecker
from semantics.checker.items.cycles import check_sizes, check_supertraits
from semantics.checker.items.data import check_adt
from semantics.checker.items.functions import check_const, check_function, check_main
from semantics.checker.items.parameters import check_parameters
from semantics.checker.items.signatures import check_signature
from semantics.checker.items.special import check_special_impl
from semantics.diagnostics import Diagnostic
from semantics.model.declarations import Program
from semantics.resolve.catalog import Catalog
from semantics.resolve.entries import Entry


def check_items(program: Program) -> list[Diagnostic]:
    """The errors in a program's items, apart from those that resolving its names has found."""
    assert isinstance(program, Catalog)
    cx = ItemChecker(program)
    if program.traits:
        check_supertraits(cx)
    check_sizes(cx)
    if program.impls:
        check_coherence(cx)
    for entry in list(program.entries):
        if not (entry.kind == "function" and _is_plain_function(entry)):
            _check_item(cx, entry)
    check_main(cx)
    return cx.diagnostics


def _is_plain_function(entry: Entry) -> bool:
    """Whether it is derived, or has a signature with nothing in it that could be wrong."""
    if entry.parent:
        return entry.parent.kind == "derive"
    return not (entry.parameters or entry.mentions or entry.bounds) and entry.definition.has_body


def _check_item(cx: ItemChecker, entry: Entry) -> None:
    if entry.has_unknown_bounds or (entry.parent and entry.parent.has_unknown_bounds):
        if entry.kind == "impl" and entry.trait:
            check_members_exist(cx, entry)
        return
    cx.reported.clear()
    cx.place = entry.node.span
    if entry.parameters and entry.kind != "derive":
        check_parameters(cx, entry)
    holder = entry.parent if entry.parent and entry.parent.kind == "impl" else entry
    if holder.trait and holder.trait.name in cx.incoherent:
        if entry.kind == "impl":
            check_members_exist(cx, entry)
        return
    if (entry.mentions or entry.bounds) and entry.kind != "type alias":
        check_signature(cx, entry)
    match entry.kind:
        case "struct" | "enum":
            check_adt(cx, entry)
        case "function":
            check_function(cx, entry.definition)
        case "constant" | "static":
            check_const(cx, entry.definition)
        case "impl" | "derive" if entry.trait:
            check_against_trait(cx, entry)
            check_special_impl(cx, entry)
