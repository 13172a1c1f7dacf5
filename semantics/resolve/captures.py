"""`use<..>`: the generic parameters that an `impl Trait` result may depend on."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.model.declarations import Generics
from semantics.model.types import ERROR, SELF, STATIC, Lifetime, Param, Type
from semantics.resolve.scopes import ParameterName
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.lowering import Lowering


def captured(lw: Lowering, generics: Generics, node: tree.CaptureBound) -> tuple[Type, ...]:
    listed: list[Type] = []
    for each in node.captured:
        param = lw.lifetime(each, each.span) if isinstance(each, tree.Lifetime) else _parameter(lw, each)
        if param is STATIC:
            lw.error(None, "expected a lifetime parameter in `use<..>`, found `'static`", each.span)
        elif param in listed and param is not ERROR:
            lw.error(None, f"cannot capture parameter `{param}` more than once", each.span)
        elif type(param) is Lifetime and any(type(earlier) is Param for earlier in listed):
            lw.error(None, f"expected the lifetime `{param}` before the type and const parameters", each.span)
        listed.append(param)
    for param in generics.params:
        if type(param) is Param and param not in listed:
            message = "`impl Trait` must mention all type and const parameters in scope in `use<..>`"
            lw.error(None, message, node.span, f"add `{param}`")
    return tuple(listed)


def _parameter(lw: Lowering, path: tree.Path) -> Type:
    name = str(path)
    if name == "Self" and lw.scope.self_type is SELF:
        return SELF
    found = lw.scope.lookup(name, "type") or lw.scope.lookup(name, "value")
    if isinstance(found, ParameterName):
        return Param(name)
    inputs = getattr(lw.scope.owner and lw.scope.owner.node, "params", ())
    if found or name == "Self" or any(getattr(each.pattern, "name", "") == name for each in inputs):
        return lw.error("E0799", f"expected a type or const parameter, found `{name}`", path.span)
    return lw.error("E0800", f"cannot find type or const parameter `{name}` in this scope", path.span)
