"""Statements: those that bring a value into scope, change one, or print all that can be seen of one."""

from collections.abc import Callable
from functools import lru_cache, partial

from properties.choices import Odds
from properties.programs.generator import calls, expressions, matches, operators, values
from properties.programs.generator.context import Context, Local
from properties.programs.generator.types import draw_sum, draw_type
from properties.programs.generator.world import is_plain
from properties.programs.model.terms import (
    NOTHING,
    Block,
    Build,
    Expression,
    Form,
    If,
    Let,
    Print,
    Statement,
    sequence,
    size_of,
)
from properties.programs.model.trees import contains
from properties.programs.model.types import (
    BOOL,
    SELF,
    UNIT,
    Constant,
    Named,
    Sum,
    TraitMember,
    Type,
    Variant,
    can_be_written,
    flattened,
    is_closed,
    is_printable,
    members,
)

Statements = tuple[Statement, ...]
_Form = Callable[[Context, int], Statements]


def statement(cx: Context, size: int) -> Statements:
    """One step of a block. It may take several statements, or none if nothing fits."""
    forms = _forms(cx.features, cx.dialect.sums != "none", bool(cx.live), bool(cx.world.functions))
    return cx.choices.part(cx.choices.by(forms), cx, size)


@lru_cache(maxsize=64)
def _forms(features: frozenset[str], has_sums: bool, has_locals: bool, has_functions: bool) -> Odds[_Form]:
    return Odds(
        [
            (2, new_value),
            (3 * has_sums, widening),
            (2 * has_locals, lambda cx, _: observe(cx, cx.choices.pick(cx.live))),
            (1 * has_functions, lambda cx, size: keep(cx, calls.call(cx, cx.choices.pick(cx.world.functions), size))),
            (4 * ("traits" in features), _method_call),
            (4 * ("mutation" in features), _mutation),
            (4 * ("arithmetic" in features), operators.printed_operations),
            (1 * ("control flow" in features), _loop),
            (0.5 * ("control flow" in features), early_return),
            (1 * ("pattern forms" in features), matches.let_else),
            (0.7 * ("inference" in features), _joined_variants),
            (0.4 * ("containers" in features), _compared_sizes),
        ]
    )


def keep(cx: Context, value: Expression | None) -> Statements:
    """Give a value a name."""
    if value is None or value.type == UNIT:
        return () if value is None else (value,)
    is_mutable = "mutation" in cx.features and can_be_written(value.type) and cx.choices.chance(0.7)
    name = cx.binding(value.type, "mut" if is_mutable else "")
    cx.bind(name)
    is_inferred = (isinstance(value, Build) and value.variant and cx.uses("bold inference", 0.7)) or (
        "inference" in cx.features and values.is_self_typed(cx, value) and cx.uses("inference", 0.7)
    )
    return (Let(name, value, value.type, can_be_written(value.type) and not is_inferred),)


def new_value(cx: Context, size: int) -> Statements:
    type = draw_type(cx)
    return keep(cx, expressions.expression(cx, type, size)) if cx.can_build(type) else ()


def widening(cx: Context, _: int) -> Statements:
    """Put a variable into a sum that is drawn around its type."""
    local = cx.pick([v for v in cx.live if v.can_give and can_be_written(v.type) and len(members(v.type)) < 4])
    if local is None:
        return ()
    is_whole = cx.dialect.sums == "indexed" and cx.uses("nested sums", 0.5)
    including: list[Type] = [local.type] if is_whole else list(dict.fromkeys(flattened(local.type)))
    traits = [t for t in cx.world.plain_traits() if cx.implements(local.type, t) and cx.world.implementors(t)]
    if traits and cx.uses("trait members", 0.5):
        including = [TraitMember(cx.choices.pick(traits))]
    if cx.result not in (UNIT, local.type) and is_printable(cx.result) and cx.choices.chance(0.8):
        including.append(cx.result)
    target = draw_sum(cx, including=including)
    if not cx.converts(local.type, target):
        return ()
    converted = values.convert(cx, cx.take(local), target)
    (let,) = keep(cx, converted)
    is_fixed = converted.spelling != "cast" and type(local.type) is not Sum and local.type in members(target)
    if isinstance(let, Let) and is_fixed and not contains(target, TraitMember) and cx.uses("inferred members", 0.9):
        let = let._replace(hole=local.type)
    return (let,)


def _method_call(cx: Context, size: int) -> Statements:
    """Call a method, most often on a variable that is declared for the purpose."""
    subjects = [impl.subject for impl in cx.world.impls if is_closed(impl.subject)]
    owner = cx.pick(subjects + [type for type in cx.world.pool if type in subjects] * 2)
    if owner is None or cx.choices.chance(0.3):
        return keep(cx, calls.method_call(cx, size))
    declared = keep(cx, values.construct(cx, owner, 0))
    receiver = cx.live[0]
    method = cx.pick(calls.dot_methods(cx, receiver))
    return declared + keep(cx, calls.dot_call(cx, receiver, method, size) if method else None)


def _joined_variants(cx: Context, _: int) -> Statements:
    """A variable that has no annotation, and whose branches build two different variants."""
    enum = cx.pick([type for type in cx.world.pool if isinstance(type, Named) and len(cx.world.shapes(type)) > 1])
    if enum is None:
        return ()
    cx.used.add("inference")
    condition, shapes = values.leaf(cx, BOOL), cx.choices.sample(cx.world.shapes(enum), 2)
    then, otherwise = cx.branches(partial(values.build, cx, enum, size=0), shapes)
    name = cx.binding(enum)
    cx.bind(name)
    return (Let(name, If(condition, then, otherwise, enum), enum, written=False),)


def _compared_sizes(cx: Context, _: int) -> Statements:
    """Assert that a sum or enum has room for one of its parts. A sum's own size is no part of a program's meaning."""
    whole = cx.pick([type for type in (*cx.favourites, *cx.world.pool) if is_closed(type)])
    parts = whole.members if isinstance(whole, Sum) else cx.world.variants(whole) if whole else ()
    if whole is None or not parts or contains(whole, TraitMember, Constant):
        return ()
    cx.used.add("containers")
    return (Form("assert!(% >= %)", (size_of(whole), size_of(cx.choices.pick(parts))), UNIT),)


def _mutation(cx: Context, size: int) -> Statements:
    """Change a variable, which is declared here if there is none yet."""
    declared = () if _mutable_locals(cx) and cx.choices.chance(0.6) else new_value(cx, size // 2)
    mutable = _mutable_locals(cx)
    if not mutable:
        return declared
    cx.used.add("mutation")
    local = mutable[0] if declared else cx.choices.pick(mutable)
    methods = [method for method in calls.dot_methods(cx, local) if method.result == UNIT]
    if methods and cx.choices.chance(0.7):
        return (*declared, calls.dot_call(cx, local, cx.choices.pick(methods)))
    with cx.hiding([local]):
        if not cx.can_build(local.type):
            return declared
        return (*declared, Form("% = %", (local.place, expressions.expression(cx, local.type, size)), UNIT))


def _mutable_locals(cx: Context) -> list[Local]:
    return [local for local in cx.live if local.is_mutable and can_be_written(local.type)]


def _loop(cx: Context, size: int) -> Statements:
    cx.used.add("control flow")
    with cx.scope(), cx.hiding(v for v in cx.live if not v.is_borrowed and not v.is_copy):
        body = Block(statement(cx, size - 1) + statement(cx, 0)) if size > 0 else Block((cx.say(),))
    return (Form(cx.choices.pick(("for _ in 0..2 %", "for _ in [1, 2] %")), (body,), UNIT),)


def early_return(cx: Context, _: int) -> Statements:
    if not cx.can_build(cx.result) or cx.result == UNIT:
        return ()
    cx.used |= cx.features & {"control flow"}
    condition = values.leaf(cx, BOOL)
    with cx.diverging():
        return (If(condition, Block((Form("return %", (values.leaf(cx, cx.result),), UNIT),)), NOTHING),)


def observe(cx: Context, local: Local, depth: int = 3) -> Statements:
    """Print what can be seen of a place. That may use up its value."""
    if is_printable(local.type):
        return (cx.say(local.variable),)
    if "standard traits" in cx.features:
        for trait in ("Display", "Debug"):
            if cx.world.has_standard(local.type, trait) and cx.uses("standard traits", 0.6):
                return (cx.say(local.variable, debug=trait == "Debug"),)
    methods = [m for m in calls.dot_methods(cx, local) if is_plain(m.function) and is_printable(m.result)]
    said: Statements = ()
    if methods and cx.choices.chance(0.7):
        said = (cx.say(calls.dot_call(cx, local, cx.choices.pick(methods))),)
    if depth <= 0 or (said and cx.choices.chance(0.5)):
        return said
    if "methods that return Self" in cx.features and cx.choices.chance(0.6):
        makers = [method for method in calls.dot_methods(cx, local) if method.function.result == SELF]
        if maker := cx.pick(makers):
            said += keep(cx, calls.dot_call(cx, local, maker))
            return said + observe(cx, cx.live[0], depth - 1)
    fields = [field for field in expressions.fields_of(cx, local) if is_printable(field.type)]
    if fields and cx.choices.chance(0.6):
        return (*said, cx.say(cx.choices.pick(fields)))
    return said + _take_apart(cx, local, depth)


def _take_apart(cx: Context, local: Local, depth: int) -> Statements:
    def arm(bound: list[Local]) -> Expression:
        said = [statement for inner in bound for statement in observe(cx, inner, depth - 1)]
        if len(said) == 1 and isinstance(said[0], Print):
            return said[0]
        return Block((cx.say(), *said)) if said else cx.say()

    match local.type:
        case Sum() | Variant():
            return (matches.match_on(cx, local, arm),)
        case Named() if shapes := cx.world.shapes(local.type):
            return (matches.match_on(cx, local, arm),) if shapes[0].name or shapes[0].fields else ()
        case Named("Vec" | "Box" as name, (inner,)) if not local.is_borrowed:
            element, whole = cx.binding(inner), cx.take(local)
            with cx.scope():
                body = arm([cx.bind(element)])
            if name == "Box":
                return (sequence((Let(element, Form("*$", (whole,), inner), inner),), body),)
            return (Form("for % in % %", (element, whole, Block((body,))), UNIT),)
    return ()
