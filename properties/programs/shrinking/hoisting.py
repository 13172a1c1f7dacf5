"""Steps that take a block out of the middle of an expression, where it is hard to read."""

from collections.abc import Iterator

from properties.programs.model.program import Program
from properties.programs.model.terms import Binding, Block, Build, Call, Convert, Form, Let, Match, Print, Variable
from properties.programs.model.trees import Path, find, put, sites
from properties.programs.model.types import can_be_written
from properties.programs.shrinking.bodies import free_variables


def buried_blocks(program: Program) -> int:
    """How many blocks with statements are operands."""
    operations = (node for _, node in sites(program) if _is_operation(node))
    return sum(isinstance(part, Block) and bool(part.statements) for node in operations for _, part in _operands(node))


def hoisted_blocks(program: Program) -> Iterator[Program]:
    """Move such a block's statements to before the statement that holds it, or give the whole block a name there."""
    name = f"hoisted{len(find(program.items, Binding))}"
    for path, block in sites(program):
        if not isinstance(block, Block):
            continue
        steps = block.statements + (() if block.tail is None else (block.tail,))
        for position, step in enumerate(steps):
            for way, inner in _buried_in(step):
                if inner.tail is None or free_variables(inner) & free_variables(put(step, way, Block())):
                    continue
                named = Let(Binding(name, inner.type), inner, inner.type, written=can_be_written(inner.type))
                for before, rest in ((inner.statements, inner.tail), ((named,), Variable(name, inner.type))):
                    changed = (*steps[:position], *before, put(step, way, rest), *steps[position + 1 :])
                    statements, tail = (changed, None) if block.tail is None else (changed[:-1], changed[-1])
                    yield put(program, path, block._replace(statements=statements, tail=tail))


def _buried_in(node: object, path: Path = ()) -> Iterator[tuple[Path, Block]]:
    """The blocks that are evaluated whenever the node is, with the way to each."""
    if isinstance(node, Let):
        yield from _buried_in(node.value, (*path, 1))
    elif _is_operation(node):
        for way, part in _operands(node):
            if isinstance(part, Block) and part.statements:
                yield (*path, *way), part
            else:
                yield from _buried_in(part, (*path, *way))


def _is_operation(node: object) -> bool:
    return isinstance(node, Build | Call | Convert | Print | Match) or (isinstance(node, Form) and not node.has_body)


def _operands(node: object) -> list[tuple[Path, object]]:
    match node:
        case Form(parts=parts):
            return [((1, at), part) for at, part in enumerate(parts)]
        case Build(fields=parts) | Call(arguments=parts):
            return [((2, at), part) for at, part in enumerate(parts)]
        case Convert(value) | Match(value):
            return [((0,), value)]
        case Print(_, value):
            return [((1,), value)]
    return []
