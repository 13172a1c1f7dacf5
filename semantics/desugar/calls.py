"""Calls, spelt as they were written wherever rustc would still find the same function."""

from semantics.desugar.callable_sums import dispatched_call, is_sum, with_closures_for_sums
from semantics.desugar.code import BRACED, LOOSE, POSTFIX, PREFIX, Code, braced
from semantics.desugar.expressions import binary
from semantics.desugar.macros import macro_call
from semantics.desugar.names import escaped, last_segment
from semantics.desugar.paths import function_path, instance_for, is_unambiguous, turbofish, undetermined
from semantics.desugar.places import place, receiver
from semantics.desugar.printer import expression, hides_its_type, prints
from semantics.desugar.site import Site
from semantics.interpreter.intrinsics.memory import type_name
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, ImplDef, TraitDef
from semantics.model.operators import COMPARISONS
from semantics.model.printing import quote
from semantics.rules.environment import environment
from semantics.rules.layouts import layout_of
from semantics.rules.names import IS_SIZED
from semantics.rules.traits.queries import implements

_MEASURES = {"size_of": "size", "size_of_val": "size", "align_of": "align", "align_of_val": "align"}


@prints(core.Call)
def _call(site: Site, call: core.Call, known: bool) -> Code:
    callee = call.callee
    if not isinstance(callee, core.FunctionValue):
        return _call_of_value(site, call)
    function = site.program.function(callee.name)
    if (revised := with_closures_for_sums(site, call, callee, function)) is not call:
        return _call(site, revised, known)
    given = function.generics.bind(callee.args)
    nameable = {param for param, arg in given.items() if site.is_nameable(site.concrete(arg))}
    if name := instance_for(site, callee):
        return Code(f"{name}({_arguments(site, function, call.args, nameable)})")
    if special := _operator(site, call) or macro_call(site, call, callee.name) or _reflection(site, call, callee):
        return special
    evident = [param for param, arg in zip(function.params, call.args, strict=True) if not hides_its_type(arg)]
    open_params = undetermined(function, [*evident, function.result] if known else evident)
    own = function.generics.params[function.generics.inherited :]
    fixed = nameable & set(own) if not open_params.isdisjoint(own) else set()
    if call.spelling == "method" and open_params <= set(own) and _is_found_by_name(site, function, callee):
        fixed |= set(function.generics.params[: 1 if isinstance(function.owner, TraitDef) else 0]) & nameable
        method = escaped(last_segment(function.name)) + turbofish(site, function, callee.args, open_params)
        target = receiver(site, call.args[0]).at(POSTFIX)
        return Code(f"{target}.{method}({_arguments(site, function, call.args[1:], fixed)})")
    return Code(f"{function_path(site, callee, open_params)}({_arguments(site, function, call.args, fixed)})")


def _is_found_by_name(site: Site, function: FunctionDef, callee: core.FunctionValue) -> bool:
    owner = function.owner
    if isinstance(owner, ImplDef):
        return is_unambiguous(site, function, ty.substitute(owner.subject, function.generics.bind(callee.args)))
    return is_unambiguous(site, function, callee.args[0])


def _arguments(site: Site, function: FunctionDef, args: list[core.Expr], fixed: set[ty.Type]) -> str:
    """An argument's type is known if each parameter in its declared type is `fixed` by what is printed before it."""
    formals = function.params[len(function.params) - len(args) :]
    generic = (ty.subterms(each) if each.flags & ty.HAS_PARAM else () for each in formals)
    are_known = [all(type(part) is not ty.Param or part in fixed for part in parts) for parts in generic]
    return ", ".join([expression(site, *pair).text for pair in zip(args, are_known, strict=True)])


def _call_of_value(site: Site, call: core.Call) -> Code:
    called, arguments = site.concrete(call.callee.type), ", ".join([expression(site, arg).text for arg in call.args])
    if is_sum(whole := called.target if type(called) is ty.Ref else called):
        holder = call.callee if whole is called else core.Deref(whole, call.span, call.callee)
        return dispatched_call(site, place(site, holder, "ref"), whole, [arg.type for arg in call.args], arguments)
    callee = receiver(site, call.callee)
    is_name = callee.text.isidentifier() or callee.text.endswith((")", "]"))
    return Code(f"{callee.at(POSTFIX) if is_name else f'({callee.text})'}({arguments})")


def _operator(site: Site, call: core.Call) -> Code | None:
    symbol = call.spelling
    if symbol[0].isalpha() or symbol == "?":
        return None
    if len(call.args) == 1:
        return Code(symbol + expression(site, call.args[0]).at(POSTFIX), PREFIX)
    left, right = call.args
    if symbol in COMPARISONS:
        return binary(_unborrowed(site, left), symbol, _unborrowed(site, right))
    if symbol.endswith("="):
        return Code(f"{_unborrowed(site, left).at(PREFIX)} {symbol} {expression(site, right).text}", LOOSE)
    return binary(expression(site, left), symbol, expression(site, right))


def _unborrowed(site: Site, operand: core.Expr) -> Code:
    assert isinstance(operand, core.Borrow)
    return place(site, operand.operand, "ref mut" if operand.mutable else "ref")


def _reflection(site: Site, call: core.Call, callee: core.FunctionValue) -> Code | None:
    """A type's name, and the layout of a sum, are those of the source and not of its translation."""
    module, _, name = callee.name.rpartition("::")
    is_measure = module == "std::mem" and name in _MEASURES and site.program.dialect.sums == "set"
    if not is_measure and module != "std::any":
        return None
    term = site.concrete(callee.args[0])
    site.insist_on(term)
    if is_measure and not implements(site.env, term, IS_SIZED):
        return None
    if is_measure:
        size = getattr(layout_of(environment(site.program, reveal=True), term), _MEASURES[name])
        answer = f"{size}usize /* {name} {term} */"
    else:
        answer = quote(type_name(term), '"')
    effects = [f"let _ = {expression(site, arg).text};" for arg in call.args]
    return Code(braced("", [*effects, answer]), BRACED) if effects else Code(answer)
