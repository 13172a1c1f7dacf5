"""Why no method or associated item was found."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.gaps import refuse_missing_impl, refuse_missing_member
from semantics.checker.bodies.library import short_name
from semantics.checker.bodies.methods.candidates import Candidate, inherent_candidates, is_method, trait_candidates
from semantics.checker.bodies.methods.probe import Pick
from semantics.checker.bodies.signatures import fields_of
from semantics.diagnostics import Span, did_you_mean
from semantics.model.declarations import ImplDef
from semantics.model.types import ERASED, F64, I32, U32, Adt, Bound, Infer, Param, Ref, Type
from semantics.resolve import library
from semantics.syntax import tree


def report_failure(cx: Context, pick: Pick, name: str, span: Span, call: tree.MethodCall | None) -> None:
    steps = [*pick.path, pick.last_step] if pick.last_step else pick.path
    if pick.rivals:
        notes = tuple(f"candidate #{n} is defined in {_describe(cx, each)}" for n, each in enumerate(pick.rivals, 1))
        advice = f"name the one you mean, as in `Trait::{name}`"
        cx.error("E0034", "multiple applicable items in scope", span, f"multiple `{name}` found", notes, advice)
    elif pick.private and pick.private.item.crate != "std":
        kind = "method" if is_method(pick.private) else "associated item"
        cx.error("E0624", f"{kind} `{name}` is private", span, f"private {kind}")
    elif call and _needs_number_type(cx, steps[0], name):
        message = f"can't call method `{name}` on ambiguous numeric type `{cx.show(steps[0])}`"
        cx.error("E0689", message, span, help="give the number a type, as in `2_i32` or `2.0_f32`")
    elif own := cx.hooks.missing_method(pick.path[-1], name, span):
        cx.report(own)
    else:
        refuse_missing_member(cx, steps, name, span)
        for trait in cx.scope.traits_with(name):
            for step in steps:
                refuse_missing_impl(cx, step, Bound(trait), span)
        _report_not_found(cx, steps, name, span, call is not None)


def _describe(cx: Context, candidate: Candidate) -> str:
    owner = candidate.owner
    return f"an impl for `{cx.show(owner.subject)}`" if isinstance(owner, ImplDef) else f"the trait `{owner.name}`"


def _needs_number_type(cx: Context, receiver: Type, name: str) -> bool:
    if type(receiver) is not Infer:
        return False
    from semantics.prelude.coverage import std_has_member, std_traits_with_member

    in_traits = cx.scope.traits_with(name) or cx.scope.traits_out_of_scope(name) or std_traits_with_member(name)
    return bool(in_traits) or any(std_has_member(number, name) for number in (I32, U32, F64))


def _report_not_found(cx: Context, steps: list[Type], name: str, span: Span, as_method: bool) -> None:
    shown = cx.show(steps[0])
    own = [each for step in steps for each in inherent_candidates(cx, step, name)]
    is_enum = type(steps[0]) is Adt and cx.program.adt(steps[0].name).is_enum
    kind = "method" if as_method else "variant or associated item" if is_enum else "function or associated item"
    message, notes, advice = (
        f"no {kind} named `{name}` found for {_noun(cx, steps[0])} `{shown}` in the current scope",
        [],
        "",
    )
    if as_method and any(not is_method(each) for each in own):
        notes.append("this is an associated function, not a method: it has no `self` parameter")
        advice = f"use associated function syntax instead: `{cx.show(steps[-1])}::{name}(..)`"
    elif own:
        message = f"the {kind} `{name}` exists for `{shown}`, but its type arguments or trait bounds do not fit"
    elif as_method and any(field.name == name for step in steps for field in fields_of(cx, step)):
        advice = f"`{name}` is a field; to call what it holds, write `(value.{name})(..)`"
    else:
        traits = cx.scope.traits_with(name)
        notes += [f"`{trait}` has an item `{name}`, but `{shown}` does not implement it" for trait in traits[:3]]
        advice = _import_advice(cx, steps, name, as_method) or did_you_mean(name, _member_names(cx, steps))
        if traits and type(steps[-1]) is Param:
            advice = f"consider restricting the type parameter: `{cx.show(steps[-1])}: {short_name(traits[0])}`"
    cx.error("E0599", message, span, f"{kind} not found in `{shown}`", tuple(notes), advice)


def _noun(cx: Context, term: Type) -> str:
    if type(term) is Adt:
        return "enum" if cx.program.adt(term.name).is_enum else "struct"
    return "reference" if type(term) is Ref else "type parameter" if type(term) is Param else "type"


def _import_advice(cx: Context, steps: list[Type], name: str, as_method: bool) -> str:
    receivers = [form for step in steps for form in (step, Ref(ERASED, step), Ref(ERASED, step, True))]
    for candidate in trait_candidates(cx, cx.scope.traits_out_of_scope(name), name):
        if any(candidate.applies(cx, form, as_method and is_method(candidate)) for form in receivers):
            return f"the trait that provides `{name}` is implemented but not in scope: `use {candidate.owner.name};`"
    return ""


def _member_names(cx: Context, steps: list[Type]) -> list[str]:
    known = [step for step in steps if type(step) is not Infer]
    impls = [impl for step in known for impl in cx.program.declared_impls(None, step) + library.impls(None, step)]
    variants = [each.name for step in steps[:1] if type(step) is Adt for each in cx.program.adt(step.name).variants]
    return [name for impl in impls for name in (*impl.functions, *impl.consts)] + variants
