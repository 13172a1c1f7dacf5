"""The stages from a text to a checked program, in order."""

from semantics.checker.program import CheckedProgram, check_program
from semantics.diagnostics import Unsupported
from semantics.dialects import Dialect
from semantics.limits import deep_stack
from semantics.resolve.program import build_program
from semantics.source import Source, source_from_text
from semantics.syntax import tree
from semantics.syntax.features import foreign_syntax
from semantics.syntax.header import choose_dialect
from semantics.syntax.lints import refuse_denied_lints
from semantics.syntax.parser import parse_file


@deep_stack
def check_text(text: str, dialect: Dialect | None = None) -> CheckedProgram:
    """Check a program under `dialect`, or else under the one that its header or syntax picks."""
    source = source_from_text(text)
    file = parse_file(source)
    return check_file(source, file, dialect or choose_dialect(source, file, None, {})[0])


@deep_stack
def check_file(source: Source, file: tree.File, dialect: Dialect) -> CheckedProgram:
    """Check a parsed file. Where syntax errors left gaps in the tree, they are all that is reported."""
    foreign = foreign_syntax(file, dialect)
    try:
        checked = check_program(build_program(source, tree.EMPTY_FILE if file.has_gaps or foreign else file, dialect))
    except Unsupported:
        if not any(error.code is None for error in file.diagnostics):
            raise
        checked = check_program(build_program(source, tree.EMPTY_FILE, dialect))  # It is not valid Rust anyway.
    if file.diagnostics or foreign:
        checked.diagnostics = sorted([*file.diagnostics, *foreign, *checked.diagnostics], key=lambda d: d.span[0])
    if checked.accepted:
        refuse_denied_lints(file)
    return checked
