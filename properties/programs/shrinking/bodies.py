"""Steps that make a function's body smaller."""

from collections.abc import Iterator
from typing import Any

from properties.programs.model.program import Program
from properties.programs.model.terms import (
    NOTHING,
    WILDCARD,
    Arm,
    Binding,
    Block,
    Build,
    Call,
    Convert,
    Data,
    Expression,
    Form,
    If,
    Let,
    Match,
    Print,
    Statement,
    TypeArm,
    Variable,
    literal,
    sequence,
)
from properties.programs.model.trees import Path, contains, find, put, rewrite, sites, without
from properties.programs.model.types import INTEGERS, UNIT, Named, Reference, Type, Variant, normal


def expression_sites(tree: object) -> Iterator[tuple[Path, Any]]:
    """The expressions of a tree, leaving out those that are patterns."""
    pattern: Path | None = None
    for path, node in sites(tree):
        if pattern is not None and path[: len(pattern)] == pattern:
            continue
        if isinstance(node, Arm | Let):
            pattern = (*path, 0)
        elif isinstance(node, Expression):
            yield path, node


def free_variables(tree: object) -> set[str]:
    return {use.name for use in find(tree, Variable)} - {binding.name for binding in find(tree, Binding)}


def fewer_statements(program: Program) -> Iterator[Program]:
    """Drop runs of statements, along with the later ones that need what they bound."""
    blocks = [(path, node) for path, node in sites(program) if isinstance(node, Block) and node.statements]
    for path, block in reversed([site for site in blocks if len(site[0]) <= 3] or blocks):
        count = len(block.statements)
        for run in (range(count // 2, count), range(count // 2)):
            yield put(program, path, _dropping(block, run))
    blocks.reverse()
    for path, block in sorted(blocks, key=lambda site: len(site[0])):
        for position in reversed(range(len(block.statements))):
            yield put(program, path, _dropping(block, range(position, position + 1)))


def _dropping(block: Block, run: range) -> Block:
    gone: set[str] = set()
    kept = []
    for position, statement in enumerate(block.statements):
        if position in run or gone & free_variables(statement):
            gone.update(binding.name for binding in find(statement, Binding))
        else:
            kept.append(statement)
    return block._replace(statements=tuple(kept))


def smaller_expressions(program: Program) -> Iterator[Program]:
    """Replace an expression with a constant of its type, or with an expression inside it."""
    for path, node in expression_sites(program):
        wanted, outside = normal(node.type), free_variables(node)
        if constant := _constant(program, wanted):
            yield put(program, path, constant)
        inside = [part for inner, part in expression_sites(node) if inner and free_variables(part) <= outside]
        fitting = [part for part in inside if normal(part.type) == wanted]
        if wanted == UNIT:
            fitting += [Block((part,)) for part in inside if isinstance(part, Call) and part.type != UNIT]
            fitting += [effects_of(part) for part in inside if isinstance(part, Match) and part.type != UNIT]
        yield from (put(program, path, part) for part in sorted(fitting, key=lambda part: len(repr(part)))[:6])
        match node:
            case Print(label, value) if value is not None:
                yield put(program, path, Print(label))
            case Convert(value, _, "cast", position):
                yield put(program, path, node._replace(spelling="as-enum"))
                yield put(program, path, node._replace(spelling="implicit", position=None))
            case Convert(position=position) if position is not None:
                yield put(program, path, node._replace(position=None))
            case Block((*rest, last), None) if isinstance(last, Match | Print) and last.type == UNIT:
                yield put(program, path, Block(tuple(rest), last))


def _constant(program: Program, type: Type) -> Expression | None:
    """The shortest value of the type that needs no variable and no call."""
    if type == UNIT:
        return NOTHING
    if isinstance(type, Named) and type in INTEGERS:
        return literal(f"0{type.name}", type)
    if isinstance(type, Reference) and type.target in INTEGERS and (number := _constant(program, type.target)):
        return Form("&$", (number,), type)
    for data in find(program.items, Data):
        if Named(data.name) == type and (units := [shape for shape in data.shapes if not shape.fields]):
            return Build(Named(data.name), units[0].name)
    closed = [
        node
        for _, node in expression_sites(program)
        if normal(node.type) == type and not contains(node, Variable, Call, Print) and "panic" not in repr(node)
    ]
    return min(closed, key=lambda node: len(repr(node)), default=None)


def effects_of(expression: Expression) -> Expression:
    """What is left of an expression whose value is not needed."""
    match expression:
        case Block(statements, tail):
            return sequence(statements, NOTHING if tail is None else effects_of(tail))
        case Match(scrutinee, arms):
            return Match(scrutinee, tuple(arm._replace(body=effects_of(arm.body)) for arm in arms))
        case If(condition, then, otherwise):
            return If(condition, effects_of(then), effects_of(otherwise))
        case Convert(value):
            return effects_of(value)
    if expression.type == UNIT:
        return expression
    return Block((expression,)) if contains(expression, Call, Print) else NOTHING


def fewer_arms(program: Program) -> Iterator[Program]:
    for path, node in sites(program):
        match node:
            case Match(_, arms) if len(arms) > 1:
                for position in range(len(arms)):
                    *rest, last = without(arms, position)
                    yield put(program, path, node._replace(arms=(*rest, last)))
                    yield put(program, path, node._replace(arms=(*rest, last._replace(pattern=WILDCARD))))
            case Arm(pattern, body, guard):
                yield put(program, path, Arm(pattern, body) if guard else Arm(WILDCARD, body))
            case TypeArm(_, members, _, is_open):
                yield put(program, path, node._replace(is_open=False))
                for position in range(len(members) if len(members) > 1 else 0):
                    yield put(program, path, node._replace(members=without(members, position), is_open=is_open))
            case Build(Named() | Variant(), _, fields) if any(isinstance(field, Build | Form) for field in fields):
                yield put(program, path, node._replace(fields=(WILDCARD,) * len(fields)))
            case Binding(name, type, mode) if mode:
                yield put(program, path, Binding(name, type))


def fewer_lets(program: Program) -> Iterator[Program]:
    """Inline a variable that is used once, keep only the effects of one that is not used, and open inner blocks."""
    for path, block in sites(program):
        for position, statement in enumerate(block.statements if isinstance(block, Block) else ()):
            before, rest = block.statements[:position], block._replace(statements=block.statements[position + 1 :])
            for replacement, after in _in_place_of(statement, rest):
                merged = after._replace(statements=before + replacement + after.statements)
                yield put(program, path, merged if merged.statements or merged.tail is None else merged.tail)


def _in_place_of(statement: Statement, rest: Block) -> Iterator[tuple[tuple[Statement, ...], Block]]:
    match statement:
        case Block(statements, tail):
            yield statements + (() if tail is None else (tail,)), rest
        case Let(Binding(name), value, _, _, None):
            uses = [use for use in find(rest, Variable) if use.name == name]
            if not uses:
                yield from _in_place_of(sequence((effects_of(value),), NOTHING), rest)
                yield (value,), rest
            elif isinstance(value, Variable) or (len(uses) == 1 and _may_move_to(value, name, rest)):
                yield (
                    (),
                    rewrite(rest, lambda node: value if isinstance(node, Variable) and node.name == name else node),
                )
            if isinstance(value, Block) and value.tail is not None:
                yield (*value.statements, statement._replace(value=value.tail)), rest
        case Match() | If() | Convert() | Form() | Build():
            yield (effects_of(statement),), rest


def _may_move_to(value: Expression, name: str, rest: Block) -> bool:
    """Whether evaluating `value` at its one use repeats no move and passes no other use of what it mentions."""
    repeats = any(form.has_body and name in free_variables(form) for form in find(rest, Form))
    return not free_variables(value) or not (repeats or free_variables(value) & free_variables(rest))
