"""The types, traits and impls that a program is about."""

from properties.programs.generator import matches, values
from properties.programs.generator.context import Context
from properties.programs.generator.types import draw_type
from properties.programs.generator.world import BLANKET, DERIVABLE, is_plain
from properties.programs.model.terms import (
    Binding,
    Block,
    Call,
    Data,
    Expression,
    Form,
    Function,
    Generic,
    Impl,
    Shape,
    Trait,
    Variable,
)
from properties.programs.model.types import (
    BOOL,
    CHAR,
    I64,
    SELF,
    TEXT,
    U8,
    U32,
    UNIT,
    Named,
    Parameter,
    Reference,
    Type,
    is_closed,
    set_of,
)

STRUCTS = ("Cat", "Dog", "Fox")
_PRIMITIVES: list[tuple[float, Type]] = [(4, U8), (2, BOOL), (1, CHAR), (1, U32), (1, I64), (1, TEXT)]
_ENUMS = (("Shape", ("Dot", "Line", "Ring")), ("Lamp", ("Off", "On", "Dim")))
_TRAITS = (
    ("Swim", ("depth", "dive", "sink", "spawn", "twin", "races", "splash", "FINS")),
    ("Fly", ("height", "soar", "land", "hatch", "double", "chases", "glide", "WINGS")),
)
_SHARED = Binding("self", Reference(SELF))
_UNIQUE = Binding("self", Reference(SELF, mutable=True))


def declare_types(cx: Context) -> None:
    """Fill the pool with two to four types."""
    pool, choices = cx.world.pool, cx.choices
    pool.append(choices.weighted(_PRIMITIVES))
    if "borrowed locals" in cx.features:
        pool[0:1] = [Reference(U8, static=True), *pool[: choices.below(2)]]
    has_enums = "enums" in cx.features or cx.dialect.sums == "none"
    structs = choices.between(0, 1) if has_enums or len(pool) > 1 else choices.between(1, 2)
    for name in STRUCTS[: structs + ("traits" in cx.features and not cx.dialect.variant_types)]:
        _declare_struct(cx, name)
    for name, variants in _ENUMS[: has_enums + (has_enums and choices.chance(0.15))]:
        declare_enum(cx, name, variants)
        pool += [Named(name)] * (3 if cx.dialect.sums == "none" else 1)
    if cx.uses("containers", 0.3):
        shapes = (Shape("Empty"), Shape("Full", (Parameter("X"),)))
        _declare_data(cx, Data("Slot", shapes, (Generic("X"),)))


def _declare_data(cx: Context, data: Data) -> None:
    """Declare a type, deriving some of the traits that its fields allow."""
    if cx.uses("standard traits", 0.85):
        fields = [field for shape in data.shapes for field in shape.fields if is_closed(field)]
        possible = [trait for trait in DERIVABLE if all(cx.world.has_standard(field, trait) for field in fields)]
        if derived := cx.choices.subset(possible, 0.7):
            data = data._replace(attribute=f"derive({', '.join(derived)})")
    cx.world.declare(data)


def _declare_struct(cx: Context, name: str) -> None:
    if cx.uses("destructors", 0.7):
        _declare_data(cx, Data(name))
        cx.world.declare(Impl(Named("Drop"), Named(name), (Function("drop", (), (_UNIQUE,), UNIT, cx.say()),)))
    else:
        _declare_data(cx, Data(name, (_draw_shape(cx, "", 0.25),)))
    cx.world.pool.append(Named(name))


def declare_enum(cx: Context, name: str, variants: tuple[str, ...]) -> None:
    cx.used.add("enums")
    names = variants[: 2 + cx.choices.chance(0.3)]
    shapes = tuple(_draw_shape(cx, variant, 0.8 if at else 0.2) for at, variant in enumerate(names))
    _declare_data(cx, Data(name, shapes))


def _draw_shape(cx: Context, name: str, probability: float) -> Shape:
    if not cx.choices.chance(probability):
        return Shape(name)
    fields = tuple(cx.choices.many(lambda: draw_type(cx, 2 * cx.choices.chance(0.15)), 1, 2, 0.2))
    return Shape(name, fields, ("x", "y")[: len(fields)] if cx.choices.chance(0.25) else ())


def declare_traits(cx: Context) -> None:
    """Declare traits with impls for some of the pool, so that they overlap in part."""
    subjects = [type for type in dict.fromkeys(cx.world.pool) if isinstance(type, Named)]
    has_blanket = cx.uses("blanket impls", 1)
    has_second = not has_blanket and cx.choices.chance(0.7 if "trait members" in cx.features else 0.2)
    for name, method_names in _TRAITS[: 1 + has_second]:
        trait = _draw_trait(cx, name, method_names)
        cx.world.declare(trait)
        # A sum can have an impl of its own only if some member has none.
        spare = cx.choices.pick(subjects) if "impls on sums" in cx.features and len(subjects) > 1 else None
        others = [subject for subject in subjects if subject != spare]
        for subject in cx.choices.subset(others, 0.75) or others[-1:]:
            cx.world.declare(draw_impl(cx, trait, subject))
        for variant in (variant for subject in subjects for variant in cx.world.variants(subject)):
            if not cx.implements(variant, name) and cx.uses("impls on variants", 0.7):
                cx.world.declare(draw_impl(cx, trait, variant))
        if spare and cx.uses("impls on sums", 1):
            sum = set_of([spare, cx.choices.pick(others)])
            cx.world.declare(draw_impl(cx, trait, sum))
            cx.favourites.append(sum)
    if has_blanket:
        (first, _), (name, (look, *_)) = _TRAITS
        trait = Trait(name, (Function(look, (), (_SHARED,), U8),))
        cx.world.declare(trait)
        cx.world.declare(draw_impl(cx, trait, BLANKET)._replace(generics=(Generic(BLANKET.name, (first,)),)))


def _draw_trait(cx: Context, name: str, names: tuple[str, ...]) -> Trait:
    look, change, consume, make, copy, compare, provide, constant = names
    offered = [
        (cx.weight("mutation", 0.6), Function(change, (), (_UNIQUE,))),
        (0.12, Function(consume, (), (Binding("self", SELF),), U8)),
        (cx.weight("receiverless methods", 0.8), Function(make, (), (), SELF)),
        (cx.weight("methods that return Self", 0.9), Function(copy, (), (_SHARED,), SELF)),
        (cx.weight("binary methods", 0.8), Function(compare, (), (_SHARED, Binding("_", Reference(SELF))), BOOL)),
        (cx.weight("associated consts", 0.8), Function(constant, (), (), U8)),
    ]
    is_bare = "trait members" in cx.features and cx.choices.chance(0.7)
    methods = [] if is_bare else [method for probability, method in offered if cx.choices.chance(probability)]
    if methods and cx.choices.chance(0.6):
        methods = [method._replace(sized=not is_plain(method) and method.name != constant) for method in methods]
    if not methods or cx.choices.chance(0.7):
        methods.insert(0, Function(look, (), (_SHARED,), U8))
    if cx.uses("provided methods", 0.8):
        own = Call(look, (SELF,), (Variable("self", _SHARED.type),), U8, "dot")
        body = Form("$ + 10", (own,), U8) if methods[0].name == look else values.draw_literal(cx, U8)
        methods.append(Function(provide, (), (_SHARED,), U8, body))
    return Trait(name, tuple(methods))


def declare_inherent_methods(cx: Context) -> None:
    """Give enums a `&mut self` method, which may change the variant."""
    for type in dict.fromkeys(cx.world.pool):
        if isinstance(type, Named) and len(cx.world.shapes(type)) > 1 and cx.choices.chance(0.7):
            method = _implement(cx, Function(f"reset_{type.name.lower()}", (), (_UNIQUE,)), type)
            cx.world.declare(Impl(None, type, (method,)))


def draw_missing_impls(cx: Context) -> tuple[Impl, ...]:
    """Impls that could be added, for the types of the pool and for their variants."""
    subjects: list[Type] = [type for type in dict.fromkeys(cx.world.pool) if isinstance(type, Named)]
    if cx.dialect.impls_on_variants:
        subjects += [variant for subject in subjects for variant in cx.world.variants(subject)]
    pairs = [(trait, subject) for trait in cx.world.traits.values() for subject in subjects]
    missing = [(trait, subject) for trait, subject in pairs if not cx.implements(subject, trait.name)]
    return tuple(draw_impl(cx, *pair)._replace(is_extra=True) for pair in missing)


def draw_impl(cx: Context, trait: Trait, subject: Type) -> Impl:
    written = [method for method in trait.methods if method.body is None or cx.choices.chance(0.4)]
    return Impl(Named(trait.name), subject, tuple(_implement(cx, method, subject) for method in written))


def _implement(cx: Context, method: Function, subject: Type) -> Function:
    body: Expression
    if method.result == UNIT:
        body = Block((Form("*self = %", (values.construct(cx, subject, 0),), UNIT),))
    elif is_plain(method) and isinstance(subject, Named) and cx.choices.chance(0.5):
        body = _reading_self(cx, subject, method.result)
    else:
        body = values.construct(cx, subject if method.result == SELF else method.result, 0)
    return method._replace(body=body, sized=False)


def _reading_self(cx: Context, subject: Named, result: Type) -> Expression:
    """A body that takes its receiver apart, and so is stuck if the call went to another type's method."""
    with cx.scope():
        receiver = cx.bind(_SHARED._replace(type=Reference(subject)))
        return matches.match_on(cx, receiver, lambda _: values.leaf(cx, result), result)
