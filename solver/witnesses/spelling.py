"""The declarations that a witness needs, as source text that can be pasted above the judgment."""

from collections.abc import Sequence

from semantics.model import types as ty
from semantics.model.declarations import AdtDef, FunctionDef, ImplDef, Program, VariantDef
from semantics.model.judgments import Implements
from semantics.model.printing import SOURCE_BUDGET, show_type
from semantics.model.types import SELF, Type
from semantics.rules.names import SIZED


def spell_declarations(program: Program, adts: Sequence[AdtDef], impls: Sequence[ImplDef]) -> list[str]:
    return [*map(_adt, adts), *(_impl(program, impl) for impl in impls)]


def _spell(term: Type) -> str:
    return show_type(term, SOURCE_BUDGET)


def _adt(adt: AdtDef) -> str:
    variants = ", ".join(map(_variant, adt.variants))
    return f"enum {adt.name} {{ {variants} }}" if adt.is_enum else f"struct {variants};"


def _variant(variant: VariantDef) -> str:
    fields = ", ".join(_spell(field.type) for field in variant.fields)
    return f"{variant.name}({fields})" if fields else variant.name


def _impl(program: Program, impl: ImplDef) -> str:
    assert impl.trait
    trait = program.trait(impl.trait.name)
    values = dict(zip(trait.generics.params[1:], impl.trait.args, strict=False))
    items = [f"type {name} = {_spell(value)};" for name, value in impl.associated_types.items()]
    for name, path in trait.consts.items():
        if not (const := program.const(path)).has_value:
            items.append(f"const {name}: {_spell(ty.substitute(const.type, values))} = todo!();")
    methods = {name: program.function(path) for name, path in trait.functions.items()}
    items += [_method(name, method, values) for name, method in methods.items() if not method.has_body]
    header = f"{'unsafe ' * trait.is_unsafe}impl {_spell(impl.trait)} for {_spell(impl.subject)}"
    return f"{header} {{ {' '.join(items)} }}" if items else f"{header} {{}}"


def _method(name: str, method: FunctionDef, values: dict[Type, Type]) -> str:
    generics = method.generics
    own = generics.params[generics.inherited :]
    # An `impl Trait` argument is a parameter whose name is its spelling, and an elided lifetime has none.
    written = [param for param in own if not param.label.startswith(("'_", "impl "))]

    def spell(term: Type) -> str:
        return _spell(ty.substitute(term, values))

    params = [f"_: {spell(param)}" for param in method.params]
    if method.has_receiver:
        params[0] = _receiver(method.params[0])
    binders = [
        f"const {each}: {generics.const_types[each]}" if each in generics.const_types else str(each) for each in written
    ]
    bounds = [
        f"{each.subject}: {spell(each.bound if isinstance(each, Implements) else each.lifetime)}"
        for each in generics.predicates
        if each.subject in written and not (type(each) is Implements and each.bound.name == SIZED)
    ]
    signature = (
        f"{'unsafe ' * method.is_unsafe}fn {name}{f'<{_listed(binders)}>' if binders else ''}({_listed(params)})"
    )
    result = "" if method.result is ty.UNIT else f" -> {spell(method.result)}"
    return f"{signature}{result}{f' where {_listed(bounds)}' if bounds else ''} {{ todo!() }}"


def _receiver(of_type: Type) -> str:
    text = _spell(of_type)
    is_short = of_type is SELF or (type(of_type) is ty.Ref and of_type.target is SELF)
    return text.replace("Self", "self") if is_short else f"self: {text}"


def _listed(parts: Sequence[str]) -> str:
    return ", ".join(parts)
