"""Generic parameters: each is used, has a default only where it may, and if it is a const, a type that can be one."""

from semantics.checker.items.context import ItemChecker
from semantics.model import types as ty
from semantics.model.declarations import Generics
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import HAS_ERROR, HAS_LIFETIME, HAS_PARAM, Type, subterms
from semantics.resolve import headers
from semantics.resolve.entries import Entry
from semantics.resolve.objects import constrained_parts
from semantics.resolve.signatures import demand_of
from semantics.resolve.wellformed import instantiated, requirements
from semantics.syntax import tree

_CONST_TYPES = frozenset((*ty.INTEGER_RANGES, ty.BOOL, ty.CHAR))


def check_parameters(cx: ItemChecker, entry: Entry) -> None:
    params = headers.own_parameters(entry)
    if not params or not entry.generics:
        return
    _check_defaults(cx, entry, entry.generics, params)
    for param in params:
        if isinstance(param, tree.ConstParam):
            _check_const_type(cx, entry.generics.const_types[ty.Param(param.name)], param)
    match entry.kind:
        case "struct" | "enum":
            _check_used_in_fields(cx, entry, params)
        case "impl":
            _check_constrained(cx, entry, params)
        case "type alias" if not entry.definition.flags & HAS_ERROR:
            used = set(subterms(entry.definition))
            for param in params:
                if isinstance(param, tree.TypeParam) and ty.Param(param.name) not in used:
                    cx.error("E0091", f"type parameter `{param.name}` is never used", param.span, "remove it")


def _check_defaults(cx: ItemChecker, entry: Entry, generics: Generics, params: list[tree.GenericParam]) -> None:
    defaulted = [each for each in params if headers.term_for(each) in generics.defaults]
    if not defaulted:
        return
    if entry.kind in ("function", "impl"):
        for param in defaulted:
            cx.error(None, "defaults for generic parameters are not allowed here", param.span, "remove the default")
        return
    if params[-len(defaulted) :] != defaulted:
        cx.error(None, "generic parameters with a default must be trailing", defaulted[0].span, "move it to the end")
    for param in defaulted if entry.kind != "type alias" else ():
        term = headers.term_for(param)
        default = generics.defaults[term]
        needed = [each for part in subterms(default) for each in requirements(cx.program, part)]
        needed += instantiated(
            tuple([each for each in generics.predicates if _is_only_about(each, term)]), {term: default}
        )
        closed = [
            each
            for each in needed
            if type(each) is Implements and not (each.subject.flags | each.bound.flags | default.flags) & HAS_PARAM
        ]
        where = {instantiated((each,), {term: default})[0].subject: span for each, span in entry.bounds}
        for each in closed:
            cx.require(cx.env(None), (each,), where.get(each.subject, param.span))


def _is_only_about(predicate: Predicate, param: Type) -> bool:
    return _variables(predicate.subject, demand_of(predicate)) == {param}


def _check_const_type(cx: ItemChecker, declared: Type, param: tree.ConstParam) -> None:
    if declared in _CONST_TYPES or declared.flags & HAS_ERROR:
        return
    if declared.flags & HAS_PARAM or any(
        type(part) is ty.Lifetime and part is not ty.STATIC for part in subterms(declared)
    ):
        cx.error("E0770", "the type of a const parameter must not depend on other generic parameters", param.ty.span)
    else:
        message = f"`{declared}` is forbidden as the type of a const generic parameter"
        cx.error(None, message, param.ty.span, "use an integer type, `bool` or `char`")


def _determined(generics: Generics, known: set[Type]) -> set[Type]:
    """Add what a bound `X: Trait<Name = T>` determines, once X and the trait's arguments are known."""
    equations = [each for each in generics.predicates if type(each) is Implements and each.bound.associated]
    while ready := [each for each in equations if _variables(each.subject, *each.bound.trait_args) <= known]:
        equations = [each for each in equations if each not in ready]
        known.update(
            part for each in ready for value in each.bound.associated.values() for part in constrained_parts(value)
        )
    return known


def _variables(*terms: Type) -> set[Type]:
    return {part for part in subterms(*terms) if type(part) is ty.Param}


def _check_used_in_fields(cx: ItemChecker, entry: Entry, params: list[tree.GenericParam]) -> None:
    from semantics.rules.variance import UNUSED, variances

    adt = entry.definition
    fields = [field.type for variant in adt.variants for field in variant.fields]
    if any(field.flags & HAS_ERROR for field in fields):
        return
    used = {p for p, each in zip(adt.generics.params, variances(cx.program, adt.name), strict=True) if each != UNUSED}
    used = _determined(adt.generics, used)
    for param in params:
        term = headers.term_for(param)
        if term not in used and not isinstance(param, tree.ConstParam):
            advice = "remove it, use it in a field, or add a field of type `PhantomData`"
            uses = [field.span for variant in adt.variants for field in variant.fields if term in subterms(field.type)]
            if uses and type(term) is ty.Param:
                cx.error(None, f"parameter `{param.name}` is only used recursively", uses[0], advice)
            else:
                cx.error("E0392", f"parameter `{param.name}` is never used", param.span, advice)


def _check_constrained(cx: ItemChecker, entry: Entry, params: list[tree.GenericParam]) -> None:
    impl = entry.definition
    header = ty.Tuple((impl.subject, *(impl.trait.args if impl.trait else ())))
    if header.flags & HAS_ERROR or (entry.node.trait and not impl.trait):
        return
    known = _determined(impl.generics, set(constrained_parts(header)))
    exposed = set(subterms(*(each for each in impl.associated_types.values() if each.flags & HAS_LIFETIME)))
    for param in params:
        term = headers.term_for(param)
        if term not in known and (type(term) is ty.Param or term in exposed):
            message = f"the parameter `{param.name}` is not constrained by the impl trait, self type, or predicates"
            cx.error("E0207", message, param.span, "use it in the header, or move it to the methods that need it")
            if type(term) is ty.Param:
                impl.associated_types.update(dict.fromkeys(impl.associated_types, ty.ERROR))
