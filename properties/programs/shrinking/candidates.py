"""The programs to try in place of one that fails.

No step adds a use of a variable, so what respected moves and aliasing still does. A step need not keep the program
well typed, since the property checks each candidate.
"""

import re
from collections.abc import Iterator

from properties.programs.model.program import Program
from properties.programs.model.terms import Binding, Variable
from properties.programs.model.trees import find
from properties.programs.shrinking import bodies, declarations, hoisting
from properties.programs.shrinking.naming import renamed

_TOKEN = re.compile(r"\w+|[^\w\s,;]")
_TOKENS_FOR_A_BURIED_BLOCK = 12
_STEPS = (
    declarations.plainer_spelling,
    bodies.fewer_statements,
    bodies.smaller_expressions,
    bodies.fewer_arms,
    declarations.smaller_signatures,
    declarations.fewer_members,
    declarations.smaller_items,
    bodies.fewer_lets,
    declarations.inlined_functions,
    declarations.simpler_types,
    hoisting.hoisted_blocks,
)


def smaller(program: Program) -> Iterator[Program]:
    """Programs that are easier to read, the boldest first, and last the same program with better names."""
    text = program.text
    effort, seen = _effort(program, text), {text}
    for step in _STEPS:
        for candidate in filter(_binds_its_variables, step(program)):
            candidate = candidate.pruned()
            text = candidate.text
            if text not in seen and _effort(candidate, text) < effort:
                seen.add(text)
                yield candidate
    if (tidy := renamed(program)) != program:
        yield tidy


def _effort(program: Program, text: str) -> int:
    return len(_TOKEN.findall(text)) + _TOKENS_FOR_A_BURIED_BLOCK * hoisting.buried_blocks(program)


def _binds_its_variables(program: Program) -> bool:
    bound = {binding.name for binding in find(program.items, Binding)}
    return all(variable.name in bound for variable in find(program.items, Variable))
