"""Fields, indexing, `*` and `&`."""

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, firm, for_value
from semantics.checker.bodies.library import BOX, INDEX, STRING, VEC, short_name
from semantics.checker.bodies.methods.probe import find_method
from semantics.checker.bodies.signatures import field_type, fields_of, variant_of
from semantics.diagnostics import Unsupported, did_you_mean
from semantics.model import core
from semantics.model.types import (
    ERASED,
    ERROR,
    NEVER,
    STR,
    USIZE,
    Adt,
    Array,
    Bound,
    Infer,
    Prim,
    Projection,
    Ref,
    Slice,
    Tuple,
    Type,
    Variant,
)
from semantics.rules.names import RC
from semantics.syntax import tree

# The prelude's private fields are its own. These are the real library's that a program may try to use.
_REAL_FIELDS = {
    VEC: ("buf", "len"),
    STRING: ("vec",),
    BOX: ("0", "1"),
    RC: ("ptr",),
    "std::cell::Cell": ("value",),
    "std::cell::RefCell": ("borrow", "value"),
    "std::mem::ManuallyDrop": ("value",),
    "std::ops::RangeInclusive": ("start", "end", "exhausted"),
}


@checks(tree.Borrow)
def borrow(cx: Context, node: tree.Borrow, expected: Expected) -> core.Expr:
    wanted = firm(expected)
    wanted = wanted and cx.current(wanted)
    operand = cx.check(node.operand, for_value(cx.program, wanted.target) if isinstance(wanted, Ref) else None)
    if operand.type is ERROR:
        return cx.invalid(node.span)
    if node.mutable:
        autoderef.make_mutable(cx, operand)
    return core.Borrow(Ref(ERASED, operand.type, node.mutable), node.span, operand, node.mutable)


def dereference(cx: Context, node: tree.Unary) -> core.Expr:
    operand = cx.check(node.operand)
    pointer = cx.known(operand.type, node.span)
    if pointer is ERROR:
        return cx.invalid(node.span)
    target = autoderef.deref_target(cx, pointer, node.span)
    if target is None:
        return cx.error(
            "E0614", f"type `{cx.show(pointer)}` cannot be dereferenced", node.span, "can't be dereferenced"
        )
    return autoderef.dereference(cx, operand, pointer, target, node.span)


@checks(tree.FieldAccess)
def field_access(cx: Context, node: tree.FieldAccess, expected: Expected) -> core.Expr:
    base = cx.hooks.operand(cx.check(node.base))
    path: list[Type] = []
    private_in = None
    for step in autoderef.steps(cx, cx.known(base.type, base.span, "field", node.name), node.span):
        step = cx.known(step, base.span, "field", node.name)
        path.append(step)
        if step is ERROR:
            return cx.invalid(node.span)
        if type(step) is Tuple and node.name.isdecimal() and node.name in map(str, range(len(step.args))):
            return core.Field(step.args[int(node.name)], node.span, autoderef.follow(cx, base, path), int(node.name))
        owner = step if type(step) in (Adt, Variant) else cx.hooks.receiver_step(step) or step
        variant = variant_of(cx, owner)
        if variant and (position := variant.field_positions.get(node.name)) is not None:
            field = variant.fields[position]
            if not field.visible_in or cx.scope.can_see(field.visible_in):
                found = field_type(cx, owner.enum if type(owner) is Variant else owner, field, node.span)
                _found_in(cx, owner, node)
                base = autoderef.follow(cx, base, path)
                base = base if owner is step else cx.hooks.receiver(base, owner, None)
                return core.Field(found, node.span, base, position)
            private_in = private_in or owner
    if private_in is None or private_in.label.startswith("std::"):
        private_in = next((step for step in path if node.name in _REAL_FIELDS.get(step.label, ())), None)
    if private_in:
        message = f"field `{node.name}` of struct `{short_name(private_in.label)}` is private"
        return cx.error("E0616", message, node.name_span, "private field")
    return _no_field(cx, node, path)


def _found_in(cx: Context, owner: Type, node: tree.FieldAccess) -> None:
    if type(owner) is Adt and not cx.is_unsafe and cx.program.adt(owner.name).is_union:
        raise Unsupported("a field of a union outside `unsafe`", node.span)
    cx.hooks.field_found(owner)


def _no_field(cx: Context, node: tree.FieldAccess, path: list[Type]) -> core.Expr:
    shown, span = cx.show(path[0]), node.name_span
    if find_method(cx, path[0], node.name, span).candidate:
        message = f"attempted to take value of method `{node.name}` on type `{shown}`"
        return cx.error("E0615", message, span, "method, not a field", help="use parentheses to call the method")
    if isinstance(path[0], (Prim, Infer)) and path[0] not in (STR, NEVER):
        return cx.error("E0610", f"`{shown}` is a primitive type and therefore doesn't have fields", span)
    if own := cx.hooks.missing_field(path[-1], node.name, span):
        cx.report(own)
        return cx.invalid(node.span)
    names = [field.name for step in path for field in fields_of(cx, step) if cx.scope.can_see(field.visible_in)]
    notes = (f"available fields are: {', '.join(f'`{name}`' for name in names[:8])}",) if names else ()
    message = f"no field `{node.name}` on type `{shown}`"
    return cx.error("E0609", message, span, "unknown field", notes, did_you_mean(node.name, names))


@checks(tree.Index)
def indexing(cx: Context, node: tree.Index, expected: Expected) -> core.Expr:
    base, index = cx.hooks.operand(cx.check(node.base)), cx.hooks.operand(cx.check(node.index))
    if cx.has_error(base.type, index.type):
        return cx.invalid(node.span)
    path: list[Type] = []
    for step in autoderef.steps(cx, cx.known(base.type, base.span), node.span):
        step = cx.known(step, base.span)
        path.append(step)
        if step is ERROR:
            return cx.invalid(node.span)
        found = _index_at(cx, node, base, index, path)
        if found:
            return found
    for step in path:
        if type(step) is Adt and len(cx.program.impls_of(INDEX, step)) == 1:
            cx.require(step, Bound(INDEX, (index.type,)), base.span)  # It is the impl's own bounds that fail.
            cx.obligations.settle()
            return cx.invalid(node.span)
    advice = "to access tuple elements, use `.0`" if type(path[-1]) is Tuple else ""
    brackets = cx.program.source.text.rfind("[", 0, node.index.span[0]), node.span[1]
    return cx.error("E0608", f"cannot index into a value of type `{cx.show(path[0])}`", brackets, help=advice)


def _index_at(cx: Context, node: tree.Index, base: core.Expr, index: core.Expr, path: list[Type]) -> core.Expr | None:
    indexed, position = path[-1], cx.shallow(index.type)
    is_position = position is USIZE or (type(position) is Infer and cx.infer.kind(position) == "int")
    is_sequence = isinstance(indexed, (Array, Slice)) or (type(indexed) is Adt and indexed.name == VEC)
    if is_sequence and isinstance(node.index, tree.Unary) and node.index.op == "-" and type(position) is Infer:
        message = f"negative integers cannot be used to index on a `{cx.show(indexed)}`"
        return cx.error(None, message, index.span, help="count from the end with `.len()`")
    if is_position and isinstance(indexed, (Array, Slice)):
        cx.unify(position, USIZE)
        return core.Index(indexed.element, node.span, autoderef.follow(cx, base, path), index)
    if is_position and type(indexed) is Adt and indexed.name == VEC:
        cx.unify(position, USIZE)
        return _call_index(cx, node, autoderef.borrow(autoderef.follow(cx, base, path)), index, indexed.args[0])
    key = cx.fresh()
    bound = Bound(INDEX, (key,))
    subjects = (indexed, Slice(indexed.element)) if type(indexed) is Array else (indexed,)
    subject = next((each for each in subjects if type(each) is not Ref and cx.infer.may_hold(each, bound)), None)
    if subject is None:
        return None
    receiver = autoderef.borrow(autoderef.follow(cx, base, path))
    if subject is not indexed:
        receiver = core.Coerce(Ref(ERASED, subject), receiver.span, receiver, "unsize")
    cx.require(subject, bound, index.span)
    output = cx.normalize(Projection(subject, bound, "Output"), index.span)
    index = cx.coerce(index, cx.current(key))
    return _call_index(cx, node, receiver, index, cx.current(output))


def _call_index(cx: Context, node: tree.Index, receiver: core.Expr, index: core.Expr, output: Type) -> core.Expr:
    method = autoderef.library_function(cx, f"{INDEX}::index", node.span, receiver.type.args[1], index.type)
    return core.Deref(output, node.span, core.Call(Ref(ERASED, output), node.span, method, [receiver, index], "index"))
