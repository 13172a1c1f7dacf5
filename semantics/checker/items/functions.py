"""The signatures of functions and consts, and `main`."""

from semantics.checker.items.context import ItemChecker
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef
from semantics.model.judgments import Implements
from semantics.model.types import HAS_ERROR, Bound, Type
from semantics.prelude.roles import RECEIVER_POINTERS
from semantics.rules.environment import Environment, instantiate
from semantics.rules.names import IS_SIZED
from semantics.rules.outlives import is_same_type
from semantics.rules.traits.queries import implements, normalize
from semantics.syntax import tree

_DEREF = Bound("std::ops::Deref")


def check_function(cx: ItemChecker, function: FunctionDef) -> None:
    node = function.syntax
    assert node and function.scope
    if function.has_receiver and (self_type := function.scope.self_type):
        _check_receiver(cx, cx.env(function.generics), function.params[0], self_type, node.params[0])
    if not function.has_body:
        names: set[str] = set()
        for binding in (param.pattern for param in node.params if isinstance(param.pattern, tree.NamePattern)):
            if binding.name in names:
                message = f"identifier `{binding.name}` is bound more than once in this parameter list"
                cx.error("E0415", message, binding.span, "rename one of them")
            names.add(binding.name)


def _check_receiver(cx: ItemChecker, env: Environment, written: Type, self_type: Type, node: tree.Param) -> None:
    if self_type is written or (type(written) is ty.Ref and written.target is self_type):
        return
    receiver, wanted = instantiate(normalize(env, written), {}), instantiate(normalize(env, self_type), {})
    while receiver is not wanted and (type(receiver) is ty.Ref or receiver.label in RECEIVER_POINTERS):
        receiver = receiver.args[-1]
    if (receiver.flags | wanted.flags) & HAS_ERROR:
        return
    if receiver is wanted:
        own = [part for part in ty.subterms(written) if part.head == self_type.head]
        differs = own and self_type.flags & ty.HAS_LIFETIME and not written.flags & ty.HAS_PROJECTION
        if differs and not any(is_same_type(env, each, self_type) for each in own):
            cx.error("E0308", "mismatched `self` parameter type: its lifetimes differ from `Self`'s", node.ty.span)
        return
    target = normalize(env, ty.Projection(receiver, _DEREF, "Target")) if implements(env, receiver, _DEREF) else None
    is_own = receiver in env.generics.params[env.generics.inherited :]
    code = "E0801" if is_own else "E0658" if target is wanted else "E0307"
    advice = "use `self`, `&self`, `&mut self`, `self: Box<Self>` or `self: Rc<Self>`"
    cx.error(code, f"invalid `self` parameter type: `{written}`", node.ty.span, advice)


def check_const(cx: ItemChecker, const: ConstDef) -> None:
    from semantics.resolve.constants import const_value

    assert const.syntax
    env, span = cx.env(const.generics), const.syntax.ty.span
    if const.has_value and cx.require(env, (Implements(const.type, IS_SIZED),), span):
        if const.is_static and not const.is_mutable:
            note = "shared static variables must have a type that implements `Sync`"
            cx.require(env, (Implements(const.type, Bound("std::marker::Sync")),), span, note)
        if const.owner is None or isinstance(const.syntax.value, tree.Binary | tree.Unary):
            const_value(cx.program, const)  # It reports overflow and cycles.


def check_main(cx: ItemChecker) -> None:
    main, other = cx.program.main, cx.program.root.own("main", "value")
    if main is None or main.syntax is None:
        if other:
            cx.error("E0601", "`main` is not a function", other.span, "write `fn main() { .. }`")
        return
    node = main.syntax
    if node.generics.params:
        cx.error("E0131", "`main` function is not allowed to have generic parameters", node.generics.span)
    elif node.generics.where:
        cx.error("E0646", "`main` function is not allowed to have a `where` clause", node.generics.where[0].span)
    elif main.params or main.is_unsafe:
        cx.error("E0580" if main.params else "E0308", "`main` function has wrong type", node.span, "write `fn main()`")
    elif node.result and main.result is not ty.UNIT:
        needed = Implements(main.result, Bound("std::process::Termination"))
        cx.require(
            cx.env(None), (needed,), node.result.span, "`main` can return `()`, `ExitCode` or a `Result` of them"
        )
