"""A method of an impl can stand for the one that its trait declares."""

from semantics.checker.items.context import ItemChecker
from semantics.checker.items.signatures import with_implied_bounds
from semantics.diagnostics import Span
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics, ImplDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import HAS_ERROR, HAS_LIFETIME, HAS_PROJECTION, Type, substitute, subterms
from semantics.resolve import headers
from semantics.resolve.signatures import demand_of, early_lifetimes
from semantics.resolve.wellformed import instantiated
from semantics.rules.environment import Environment, instantiate
from semantics.rules.traits.queries import normalize


def compare_method(cx: ItemChecker, method: FunctionDef, declared: FunctionDef, values: dict[Type, Type]) -> None:
    """`values` are the impl's arguments for the trait's parameters."""
    if not _compare_shapes(cx, method, declared):
        return
    assert method.owner
    values = values | dict(zip(_own_types(declared), _own_types(method), strict=True))
    # The trait's own lifetimes get names that the impl cannot have used.
    values |= {each: ty.Lifetime(f"{each.label}'") for each in _own(declared) if type(each) is ty.Lifetime}
    values |= zip(early_lifetimes(declared), early_lifetimes(method), strict=True)
    assumed = method.owner.generics
    if _stated(declared):
        predicates = (*assumed.predicates, *instantiated(_stated(declared), values))
        assumed = Generics(method.generics.params, predicates, 0, {}, method.generics.const_types)
    env = cx.env(assumed)
    if _compare_types(cx, env, method, declared, values):
        _compare_bounds(cx, env, method)
        _compare_lifetimes(cx, env, method, declared, values)


def _stated(function: FunctionDef) -> tuple[Predicate, ...]:
    """The predicates that a method adds to those of its trait or impl."""
    assert function.owner
    is_declaration = ty.SELF in function.generics.params
    return function.generics.predicates[len(function.owner.generics.predicates) + is_declaration :]


def _own(function: FunctionDef) -> tuple[Type, ...]:
    return function.generics.params[function.generics.inherited :]


def _own_types(function: FunctionDef) -> list[Type]:
    return [param for param in _own(function) if type(param) is ty.Param]


def _compare_shapes(cx: ItemChecker, method: FunctionDef, declared: FunctionDef) -> bool:
    node, own, wanted = method.syntax, _own_types(method), _own_types(declared)
    assert node
    name, at_generics = f"method `{node.name}`", node.generics.span
    if method.has_receiver != declared.has_receiver:
        code, places = (
            ("E0185", "impl, but not in the trait") if method.has_receiver else ("E0186", "trait, but not in the impl")
        )
        cx.error(code, f"{name} has a `self` declaration in the {places}", node.span)
    elif len(own) != len(wanted):
        cx.error("E0049", f"{name} has {len(own)} generic parameters but the trait's has {len(wanted)}", at_generics)
    elif _const_types(method) != _const_types(declared):
        cx.error("E0053", f"{name} has an incompatible generic parameter for trait", at_generics)
    elif len(method.params) != len(declared.params):
        message = f"{name} has {len(method.params)} parameters but the trait's has {len(declared.params)}"
        cx.error("E0050", message, node.params[0].span if node.params else node.span)
    elif list(map(headers.is_written, own)) != list(map(headers.is_written, wanted)):
        cx.error("E0643", f"{name} must use `impl Trait` just where the trait does", at_generics)
    elif len(early_lifetimes(method)) != len(early_lifetimes(declared)):
        cx.error("E0195", f"lifetime parameters or bounds on {name} do not match the trait declaration", at_generics)
    else:
        return True
    return False


def _const_types(function: FunctionDef) -> list[Type | None]:
    return [function.generics.const_types.get(param) for param in _own_types(function)]


def _compare_types(
    cx: ItemChecker, env: Environment, method: FunctionDef, declared: FunctionDef, values: dict[Type, Type]
) -> bool:
    node = method.syntax
    assert node
    message = f"method `{node.name}` has an incompatible type for trait"
    if method.is_unsafe != declared.is_unsafe:
        cx.error("E0053", message, node.span, "it must be `unsafe` just if the trait's is")
        return False
    spans = [*(param.ty.span for param in node.params), node.result.span if node.result else node.name_span]
    for own, asked, span in zip(_signature(method), _signature(declared), spans, strict=True):
        found, wanted = (instantiate(normalize(env, each), {}) for each in (own, substitute(asked, values)))
        if (found.flags | wanted.flags) & HAS_ERROR or (wanted is not found and any(map(_is_stuck, (wanted, found)))):
            return False
        if found is not wanted:
            cx.error("E0053", message, span, notes=(f"expected `{wanted}`, found `{found}`",))
            return False
    return True


def _is_stuck(wanted: Type) -> bool:
    """Whether a type stays a projection on a concrete type, which another error accounts for."""
    stuck = [part for part in subterms(wanted) if type(part) is ty.Projection] if wanted.flags & HAS_PROJECTION else []
    return any(type(part.subject) not in (ty.Param, ty.Projection) for part in stuck)


def _signature(function: FunctionDef) -> tuple[Type, ...]:
    return (*function.params, function.result)


def _compare_bounds(cx: ItemChecker, env: Environment, method: FunctionDef) -> None:
    stated = _stated(method)
    written: dict[Predicate, Span] = dict(cx.program.entry(method.name, "value").bounds)
    for predicate in stated:
        if isinstance(predicate, Implements):
            failure = cx.unmet(env, predicate.subject, predicate.bound)
            if failure and failure.code == "E0271":
                cx.report(failure, written.get(predicate, method.span))
            holds = failure is None or failure.code == "E0271"
        else:
            from semantics.rules.outlives import derive_outlives

            holds = bool(
                derive_outlives(
                    with_implied_bounds(cx, env.generics, method.params), predicate.subject, predicate.lifetime
                )
            )
        if not holds:
            notes = (f"the trait does not have the requirement `{predicate.subject}: {demand_of(predicate)}`",)
            span = written.get(predicate, method.span)
            cx.error("E0276", "impl has stricter requirements than trait", span, "remove this bound", notes)


def _compare_lifetimes(
    cx: ItemChecker, env: Environment, method: FunctionDef, declared: FunctionDef, values: dict[Type, Type]
) -> None:
    """The impl's own lifetimes can be chosen so that it takes what the trait's takes, and gives what that gives."""
    own: Type = ty.FnPointer(method.params, method.result)
    asked: Type = ty.FnPointer(declared.params, declared.result)
    flexible = frozenset(_own(method)).difference(early_lifetimes(method))
    lifetimes = [part for part in subterms(own) if type(part) is ty.Lifetime] if own.flags & HAS_LIFETIME else []
    if method.result.flags & HAS_LIFETIME or any(map(headers.is_written, lifetimes)):
        from semantics.checker.items.regions import is_as_general

        own, asked = (_with_own_types(method, each) for each in (own, substitute(asked, values)))
        if not is_as_general(env, own, asked, flexible):
            is_in_choice = is_as_general(env, own, asked, flexible, through=frozenset())
            code = None if is_in_choice else "E0308"
            cx.error(code, "method not compatible with trait: their lifetimes differ", method.span)


def _with_own_types(method: FunctionDef, term: Type) -> Type:
    """Put in the impl's own associated types as they are written. Normalizing would erase their lifetimes."""
    impl = method.owner
    assert isinstance(impl, ImplDef)

    def replace(part: Type) -> Type | None:
        is_own = type(part) is ty.Projection and part.args == (impl.subject, impl.trait)
        return impl.associated_types.get(part.label) if is_own else None

    return ty.rewrite(term, HAS_PROJECTION, replace)
