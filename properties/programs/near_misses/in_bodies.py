"""Slips in expressions and in the types that they write."""

from properties.programs.generator.values import give_up
from properties.programs.model.terms import (
    WILDCARD,
    Binding,
    Block,
    Build,
    Call,
    Convert,
    Expression,
    Form,
    Generic,
    Impl,
    IndexArm,
    Let,
    Variable,
    literal,
    sequence,
)
from properties.programs.model.trees import contains, find, put, sites, without
from properties.programs.model.types import (
    BOOL,
    CHAR,
    INTEGERS,
    U8,
    UNIT,
    Constant,
    Named,
    Reference,
    Sum,
    Variant,
    flattened,
)
from properties.programs.near_misses.slips import Editor, slip
from properties.stating import has_sums, is_proposal


@slip()
def _wrong_annotation(edit: Editor, node: object) -> object:
    return node._replace(annotation=edit.near(node.annotation), written=True) if isinstance(node, Let) else None


@slip("generics")
def _wrong_type_argument(edit: Editor, node: object) -> object:
    if not (isinstance(node, Call) and node.type_arguments and node.style != "dot"):
        return None
    return node._replace(type_arguments=(edit.near(node.type_arguments[0]), *node.type_arguments[1:]))


@slip()
def _wrong_literal(edit: Editor, node: object) -> object:
    if not (isinstance(node, Form) and node.type in (*INTEGERS, BOOL, CHAR) and not node.parts):
        return None
    return literal(edit.choices.pick(("1", "1", "2u32", "true", "'a'", "()")), node.type)


@slip()
def _missing_annotation(_: Editor, node: object) -> object:
    if isinstance(node, Call) and node.style == "explicit":
        return node._replace(style="inferred")
    return node._replace(written=False) if isinstance(node, Let) else None


@slip(where=is_proposal)
def _wrong_conversion(edit: Editor, node: object) -> object:
    if not isinstance(node, Convert):
        return None
    numbers = [node._replace(value=literal(text, U8)) for text in ("1", "3u32")]
    cast = node._replace(type=edit.near(node.type), spelling="cast")
    return edit.choices.pick([node.value, cast, node._replace(position=None), *numbers])


@slip("indexes", where=lambda dialect: dialect.sums == "indexed")
def _wrong_index(edit: Editor, node: object) -> object:
    if not (isinstance(node, Convert | IndexArm) and node.position is not None):
        return None
    return node._replace(position=node.position + edit.choices.between(1, 2))


@slip("downcasts")
def _stray_conversion(edit: Editor, node: object) -> object:
    if not isinstance(node, Variable):
        return None
    return Convert(node, edit.near(node.type), edit.choices.pick(("cast", edit.dialect.conversion)))


@slip("nested sums", where=has_sums)
def _narrower_target(edit: Editor, node: object) -> object:
    """Convert a variable to its own type less one member, with any nesting taken out."""
    if not (isinstance(node, Variable) and isinstance(node.type, Sum)):
        return None
    leaves = tuple(dict.fromkeys(flattened(node.type)))
    target = Sum((*without(leaves, edit.choices.below(len(leaves))), Named("f32")), node.type.indexed)
    return Block((Let(WILDCARD, Convert(node, target, edit.dialect.conversion), target),), give_up(node.type))


@slip("const members", where=lambda dialect: dialect.const_members)
def _twin_constant(_: Editor, node: object) -> object:
    """Add a const member of the same value and another type, and leave the literal's type to inference."""
    match node:
        case Convert(Form(text), Sum(parts)) if (number := text.partition("u")[0]).isdigit():
            both = Sum((*parts, Constant(int(number), Named("u16"))))
            return Block((Let(WILDCARD, Convert(literal(number, U8), both, "become"), both),), node, node.type)
    return None


@slip("question mark")
def _wrong_error(edit: Editor, node: object) -> object:
    if not (isinstance(node, Form) and node.template == "$?"):
        return None
    operand = edit.choices.pick(("None::<%>", "Err::<%, char>('a')"))
    return Form(f"{operand}?", (node.type,), node.type)


@slip()
def _missing_argument(_: Editor, node: object) -> object:
    if isinstance(node, Call) and len(node.arguments) > (node.style == "dot"):
        return node._replace(arguments=node.arguments[:-1])
    return None


@slip("traits")
def _stray_access(edit: Editor, node: object) -> object:
    """Ask a variable for a field, or for a method that some other type has."""
    if not isinstance(node, Block) or not (lets := [s for s in node.statements if isinstance(s, Let)]):
        return None
    let = edit.choices.pick(lets)
    if not isinstance(let.pattern, Binding):
        return None
    methods = [f"{method.name}()" for impl in find(edit.program.items, Impl) for method in impl.methods]
    access = Form(f"let _ = $.{edit.choices.pick(['0', 'x', *methods * 2])}", (Variable(let.pattern.name, UNIT),), UNIT)
    after = node.statements.index(let) + 1
    return node._replace(statements=(*node.statements[:after], access, *node.statements[after:]))


@slip("mutation", "generics")
def _missing_word(_: Editor, node: object) -> object:
    """Leave out `mut` or a bound."""
    match node:
        case Binding(_, _, "mut"):
            return node._replace(mode="")
        case Generic(name, bounds) if bounds:
            return Generic(name, bounds[1:])
    return None


@slip("borrowed locals")
def _escaping_borrow(edit: Editor, node: object) -> object:
    """Borrow a local in place of a constant, and declare it around some expression that holds the borrow."""
    if not isinstance(node, Expression) or node.type == UNIT:
        return None
    borrows = [(path, part) for path, part in sites(node) if _borrows_a_constant(part)]
    if not borrows:
        return None
    path, borrow = edit.choices.pick(borrows)
    (constant,), target = borrow.parts, borrow.type.target
    changed = put(node, path, borrow._replace(parts=(Variable("short", target),)))
    return sequence((Let(Binding("short", target), constant, target),), changed)


def _borrows_a_constant(node: object) -> bool:
    match node:
        case Form("&$", (Form(_, ()),)):
            return True
    return False


@slip("borrowed locals")
def _shorter_lifetime(_: Editor, node: object) -> object:
    """Leave out a `'static`."""
    match node:
        case Reference(target, True):
            return Reference(target)
        case Generic(name, (*traits, "'static")):
            return Generic(name, tuple(traits))
    return None


@slip("borrowed locals", "generics")
def _longer_lifetime(_: Editor, node: object) -> object:
    """Ask for `'static`, of a type parameter or of a borrow."""
    match node:
        case Reference(_, False):
            return node._replace(static=True)
        case Generic(name, bounds):
            return Generic(name, (*bounds, "'static"))
    return None


@slip("untagged enums", where=lambda dialect: dialect.untagged_enums)
def _missing_unsafe(_: Editor, node: object) -> object:
    return node._replace(template=node.template.removeprefix("unsafe ")) if isinstance(node, Form) else None


@slip("const members", where=lambda dialect: dialect.const_members)
def _wrong_constant(_: Editor, node: object) -> object:
    return node._replace(value=node.value + 1) if isinstance(node, Constant) else None


@slip(where=lambda dialect: dialect.constructor_result_argument)
def _wrong_result(edit: Editor, node: object) -> object:
    """Name some related type as a constructor's result."""
    match node:
        case Build(result, variant, fields, ()) if variant and fields and not contains(fields, Binding):
            call = f"%::<%>({', '.join('%' * len(fields))})"
            return Form(call, (Build(result, variant), edit.near(result), *fields), result)
    return None


@slip("containers", where=has_sums)
def _inferred_member(edit: Editor, node: object) -> object:
    """Leave one member of a variable's type, or that member's first argument, to inference."""
    if not (isinstance(node, Let) and isinstance(whole := node.annotation, Sum)):
        return None
    position = edit.choices.below(len(whole.members))
    left_out, hole = whole.members[position], Named("_")
    if isinstance(left_out, Named) and left_out.arguments:
        hole = Named(left_out.name, (hole, *left_out.arguments[1:]))
    copy = Let(WILDCARD, Variable("whole", whole), whole._replace(members=(*without(whole.members, position), hole)))
    first = node._replace(pattern=Binding("whole", whole))
    return node._replace(value=Block((first, copy), Variable("whole", whole), whole))


@slip("containers")
def _unknown_name(_: Editor, node: object) -> object:
    if isinstance(node, Variant):
        return Variant(Named("Option", (Named("Missing"),)), "Some")
    return node._replace(annotation=Named("Missing")) if isinstance(node, Let) else None


@slip(where=has_sums)
def _bare_number(edit: Editor, node: object) -> object:
    """Convert a number with no suffix into a sum that has been given two more types of number."""
    if not (isinstance(node, Convert) and isinstance(node.type, Sum)):
        return None
    wider = node.type._replace(members=(*node.type.members, Named("u16"), Named("i8")))
    return Block((Let(WILDCARD, Convert(literal("1", U8), wider, edit.dialect.conversion), wider),), node, node.type)
