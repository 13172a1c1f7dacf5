"""The stages from a text to a checked program, in order."""

from typing import TYPE_CHECKING

from semantics.dialects import Dialect
from semantics.limits import deep_stack
from semantics.source import Source, source_from_text
from semantics.syntax import tree
from semantics.syntax.features import foreign_syntax
from semantics.syntax.header import choose_dialect
from semantics.syntax.parser import parse_file

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

EMPTY_FILE = tree.File((), (), (), (), {})


@deep_stack
def check_text(text: str, dialect: Dialect | None = None) -> "CheckedProgram":
    """Check a program under `dialect`, or else under the one that its header or syntax picks."""
    source = source_from_text(text)
    file = parse_file(source)
    return check_file(source, file, dialect or choose_dialect(source, file, None, {})[0])


@deep_stack
def check_file(source: Source, file: tree.File, dialect: Dialect) -> "CheckedProgram":
    """Check a parsed file. A tree with syntax errors has gaps, so then those errors are all that is reported."""
    from semantics.checker.program import check_program
    from semantics.resolve.program import build_program

    errors = [*file.diagnostics, *foreign_syntax(file, dialect)]
    if any(error.severity == "error" for error in errors):
        file = EMPTY_FILE
    checked = check_program(build_program(source, file, dialect))
    checked.diagnostics.extend(errors)
    return checked
