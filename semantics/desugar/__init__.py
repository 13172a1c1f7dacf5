"""Printing a checked program of any dialect as plain Rust."""

from typing import TYPE_CHECKING, Literal

from semantics.desugar.decisions import Decisions, NoTranslation
from semantics.desugar.items import write_items
from semantics.desugar.output import Output
from semantics.diagnostics import InputError
from semantics.limits import deep_stack
from semantics.syntax import tree
from semantics.syntax.parser import parse_file

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

__all__ = ["NoTranslation", "desugar_program"]

# Once generic arguments are written in, rustc may see at compile time a panic that belongs to the run.
_LINTS = "#![allow(warnings, arithmetic_overflow, unconditional_panic)]"


@deep_stack
def desugar_program(checked: "CheckedProgram", *, to: Literal["rust", "index"] = "rust") -> str:
    """The program as plain Rust, or with `to="index"` as an anon-enum program with only index casts and index arms."""
    dialect = checked.program.dialect
    if to == "index" and dialect.sums != "indexed":
        raise InputError(f"the dialect {dialect.name} has no indexes to desugar to", help="leave out `--to index`")
    if dialect.sums == "none" and not dialect.variant_types and _is_one_crate(checked):
        return checked.program.source.text
    decisions = Decisions()
    while True:
        revision, output = decisions.revision, Output(checked, decisions, keeps_indexes=to == "index")
        write_items(output)
        if decisions.revision == revision:
            if output.refusal:
                raise NoTranslation(output.refusal)
            return f"{dialect.header if to == 'index' else ''}{_LINTS}\n\n{output.text()}\n"


def _is_one_crate(checked: "CheckedProgram") -> bool:
    file = parse_file(checked.program.source)
    return not file.claims and not any(isinstance(item, tree.Module) and item.is_crate for item in file.items)
