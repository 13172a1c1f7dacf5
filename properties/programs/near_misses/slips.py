"""The slips. Each gives a replacement for a node, or None for a node that it has nothing to do with."""

from collections.abc import Callable

from properties.choices import Choices
from properties.programs.model.program import Program
from properties.programs.model.terms import (
    WILDCARD,
    Arm,
    Binding,
    Block,
    Build,
    Call,
    Convert,
    Data,
    Form,
    Function,
    Generic,
    Impl,
    IndexArm,
    Let,
    Match,
    Shape,
    Trait,
    TypeArm,
    Variable,
    literal,
)
from properties.programs.model.trees import find, without
from properties.programs.model.types import (
    BOOL,
    CHAR,
    INTEGERS,
    SELF,
    U8,
    UNIT,
    Named,
    Reference,
    Sum,
    Type,
    Variant,
    is_closed,
    members,
)
from semantics.dialects import Dialect


class Editor:
    """What a slip may draw on: the program's own types, so that it stays near."""

    def __init__(self, choices: Choices, dialect: Dialect, program: Program) -> None:
        self.choices = choices
        self.dialect = dialect
        self.program = program
        self.data = {data.name: data for data in find(program.items, Data) if not data.generics}
        written = [let.annotation for let in find(program.items, Let) if is_closed(let.annotation)]
        self.types: list[Type] = [
            U8,
            BOOL,
            *map(Named, self.data),
            *(t for t in written if isinstance(t, Sum | Variant)),
        ]

    def near(self, type: Type) -> Type:
        """Another type, as a rule a close relative."""
        pick, other = self.choices.pick, self.choices.pick(self.types)
        relatives: list[Type] = [other]
        match type:
            case Sum(parts, indexed):
                fewer = without(parts, self.choices.below(len(parts)))
                relatives += [pick(parts), Sum((*parts, pick(parts)), indexed), Sum((*parts, other), indexed)]
                relatives += [Sum(fewer, indexed)] * (len(fewer) > 1) + [self._with_near_part(type)]
            case Variant(enum):
                relatives += [enum, *self._variants(enum), Variant(Named(enum.name, (other,)), type.name)]
            case Reference(target, static, mutable):
                relatives += [target, Reference(target, not static), Reference(self.near(target), static, mutable)]
            case Named(_, arguments):
                relatives += [self._with_near_part(type)] if arguments else self._variants(type)
        return pick(relatives)

    def _with_near_part(self, type: Sum | Named) -> Type:
        parts = list(type.members if isinstance(type, Sum) else type.arguments)
        position = self.choices.below(len(parts))
        parts[position] = self.near(parts[position])
        return type._replace(members=tuple(parts)) if isinstance(type, Sum) else Named(type.name, tuple(parts))

    def _variants(self, enum: Named) -> list[Type]:
        shapes = self.data[enum.name].shapes if enum.name in self.data else ()
        return [Variant(enum, shape.name) for shape in shapes if shape.name]


Slip = Callable[[Editor, object], object]


def _wrong_annotation(edit: Editor, node: object) -> object:
    return node._replace(annotation=edit.near(node.annotation), written=True) if isinstance(node, Let) else None


def _wrong_signature(edit: Editor, node: object) -> object:
    if not isinstance(node, Function) or node.name == "main":
        return None
    position = edit.choices.below(len(node.parameters) + 1)
    if position == len(node.parameters):
        return node._replace(result=edit.near(node.result))
    parameter = node.parameters[position]
    changed = parameter._replace(type=edit.near(parameter.type))
    return node._replace(parameters=(*node.parameters[:position], changed, *node.parameters[position + 1 :]))


def _wrong_type_argument(edit: Editor, node: object) -> object:
    if not (isinstance(node, Call) and node.type_arguments and node.style != "dot"):
        return None
    return node._replace(type_arguments=(edit.near(node.type_arguments[0]), *node.type_arguments[1:]))


def _wrong_literal(edit: Editor, node: object) -> object:
    if not (isinstance(node, Form) and node.type in (*INTEGERS, BOOL, CHAR) and not node.parts):
        return None
    return literal(edit.choices.pick(("1", "1", "2u32", "true", "'a'", "()")), node.type)


def _missing_annotation(_: Editor, node: object) -> object:
    if isinstance(node, Call) and node.style == "explicit":
        return node._replace(style="inferred")
    return node._replace(written=False) if isinstance(node, Let) else None


def _wrong_conversion(edit: Editor, node: object) -> object:
    if not isinstance(node, Convert):
        return None
    value, pick = node.value, edit.choices.pick
    options = [value, node._replace(type=edit.near(node.type), spelling="cast"), node._replace(value=literal("1", U8))]
    options.append(node._replace(value=literal("3u32", U8)))
    if edit.dialect.sums == "indexed":
        options += [
            node._replace(position=position) for position in (None, edit.choices.below(len(members(node.type)) + 1))
        ]
    return pick(options)


def _stray_conversion(edit: Editor, node: object) -> object:
    if not isinstance(node, Variable):
        return None
    return Convert(node, edit.near(node.type), edit.choices.pick(("cast", edit.dialect.conversion)))


def _wrong_error(edit: Editor, node: object) -> object:
    if not (isinstance(node, Form) and node.template == "$?"):
        return None
    operand = edit.choices.pick(("None::<%>", "Err::<%, char>('a')"))
    return Form(f"{operand}?", (node.type,), node.type)


def _missing_arm(edit: Editor, node: object) -> object:
    if not isinstance(node, Match) or len(node.arms) < 2:
        return None
    return node._replace(arms=without(node.arms, edit.choices.below(len(node.arms))))


def _wrong_arm(edit: Editor, node: object) -> object:
    match node:
        case IndexArm(position):
            return node._replace(position=position + 1)
        case TypeArm(_, named):
            other = edit.choices.pick(
                [edit.near(named[0]), *(Named(trait.name) for trait in find(edit.program, Trait))]
            )
            return node._replace(members=edit.choices.pick([(other,), (*named, other)]))
    return None


def _foreign_arm(edit: Editor, node: object) -> object:
    """An arm that takes apart some struct or variant of the program."""
    if not (isinstance(node, Match) and edit.data):
        return None
    data = edit.choices.pick(list(edit.data.values()))
    name, fields, labels = edit.choices.pick(data.shapes)
    pattern = Build(Named(data.name), name, (WILDCARD,) * len(fields), labels)
    return node._replace(arms=(Arm(pattern, literal("panic!()", node.type)), *node.arms))


def _refutable_let(_: Editor, node: object) -> object:
    """Add a `let` with the pattern of an arm, or with a value's own constructor."""
    match node:
        case Match(scrutinee, arms) if not isinstance(arms[0].pattern, TypeArm):
            return Block((Let(arms[0].pattern, scrutinee, UNIT, written=False),), literal("panic!()", node.type))
        case Let(_, Build(_, variant, fields) as value) if variant:
            return node._replace(pattern=value._replace(fields=(WILDCARD,) * len(fields)))
    return None


def _missing_argument(_: Editor, node: object) -> object:
    if isinstance(node, Call) and len(node.arguments) > (node.style == "dot"):
        return node._replace(arguments=node.arguments[:-1])
    return None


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


def _missing_word(_: Editor, node: object) -> object:
    """Leave out `mut`, `unsafe` or a bound."""
    match node:
        case Binding(_, _, "mut"):
            return node._replace(mode="")
        case Form(template) if template.startswith("unsafe"):
            return node._replace(template=template.removeprefix("unsafe "))
        case Generic(name, bounds) if bounds:
            return Generic(name, bounds[1:])
    return None


def _escaping_borrow(_: Editor, node: object) -> object:
    match node:
        case Form("&$", (Form() as number,), Reference(target)):
            name = Binding("short", target)
            return Block((Let(name, number, target),), node._replace(parts=(Variable(name.name, target),)), node.type)
    return None


def _missing_impl(edit: Editor, node: object) -> object:
    if not isinstance(node, Impl):
        return None
    return edit.choices.pick([node._replace(methods=node.methods[1:]), node._replace(subject=edit.near(node.subject))])


def _stray_impl(edit: Editor, node: object) -> object:
    """Add an impl at the end: a copy for a related type, an inherent one, or a destructor."""
    if not isinstance(node, Program):
        return None
    subject = edit.near(edit.choices.pick(edit.types))
    drop = Function("drop", (), (Binding("self", Reference(SELF, mutable=True)),), UNIT, Block())
    copies = [impl._replace(subject=subject) for impl in find(node.items, Impl)]
    stray = edit.choices.pick([Impl(None, subject), Impl(Named("Drop"), subject, (drop,)), *copies, *copies])
    return node.inserting(len(node.items), stray)


def _other_crate(_: Editor, node: object) -> object:
    """Put everything before some item in a crate of its own."""
    if not isinstance(node, Program) or not node.upstream:
        return None
    return node._replace(upstream=1 + node.salt % (len(node.items) - 1))


def _imported_variant(edit: Editor, node: object) -> object:
    variants = [type for type in edit.types if isinstance(type, Variant) and not type.enum.arguments]
    if not (isinstance(node, Program) and variants):
        return None
    variant = edit.choices.pick(variants)
    attribute = "#[import_variant_type]\n" * (edit.dialect.import_needs_attribute and edit.choices.chance(0.5))
    renamed = Function("imported", (), (Binding("_", Named(variant.name)),), UNIT, Block())
    return node.inserting(len(node.items), Form(f"{attribute}use %;", (variant,), UNIT), renamed)


def _wrong_untagged_enum(edit: Editor, node: object) -> object:
    if not (isinstance(node, Data) and node.attribute):
        return None
    owner = edit.choices.pick((Named("String"), Named("std::mem::ManuallyDrop", (Named("String"),))))
    with_owner = node._replace(shapes=(*node.shapes, Shape("Owner", (owner,))))
    return edit.choices.pick((with_owner, node._replace(attribute=f"{node.attribute}]\n#[derive(PartialEq)")))


def _untagged_enum(edit: Editor, node: object) -> object:
    """Take the tag from an enum that the program matches on."""
    is_enum = isinstance(node, Data) and node.shapes[0].name and edit.dialect.untagged_enums
    return node._replace(attribute="repr(union)") if isinstance(node, Data) and is_enum else None


SLIPS: tuple[Slip, ...] = (
    _wrong_annotation,
    _wrong_signature,
    _wrong_type_argument,
    _wrong_literal,
    _missing_annotation,
    _wrong_conversion,
    _stray_conversion,
    _wrong_error,
    _missing_arm,
    _wrong_arm,
    _foreign_arm,
    _refutable_let,
    _missing_argument,
    _stray_access,
    _missing_word,
    _escaping_borrow,
    _missing_impl,
    _stray_impl,
    _other_crate,
    _imported_variant,
    _wrong_untagged_enum,
    _untagged_enum,
)
