"""From a parsed file to a program."""

from semantics.dialects import Dialect
from semantics.limits import deep_stack
from semantics.resolve import imports, signatures
from semantics.resolve.catalog import Catalog, Evaluated
from semantics.resolve.declare import Declarer
from semantics.source import Source
from semantics.syntax import tree


@deep_stack
def build_program(source: Source, file: tree.File, dialect: Dialect, evaluated: Evaluated | None = None) -> Catalog:
    """Resolve every name outside the bodies. The errors met on the way are in the program's `diagnostics`."""
    program = Catalog(source, dialect)
    program.file, program.evaluated = file, evaluated or {}
    Declarer(program, source.text, file.item_blocks).items(file.items, program.root)
    program.complete()
    main = imports.find(program.root, "main", "value")
    if main and main.entry.kind == "function":
        program.main = signatures.function_of(main.entry)
    return program
