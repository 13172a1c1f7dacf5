"""Slips in arms and patterns."""

from properties.programs.model.terms import (
    WILDCARD,
    Arm,
    Binding,
    Block,
    Build,
    Form,
    Let,
    Match,
    Trait,
    TypeArm,
    Variable,
    literal,
)
from properties.programs.model.trees import find, without
from properties.programs.model.types import (
    UNIT,
    Named,
    Opaque,
    Variant,
)
from properties.programs.near_misses.slips import Editor, slip
from properties.stating import has_sums


@slip()
def _missing_arm(edit: Editor, node: object) -> object:
    if not isinstance(node, Match) or len(node.arms) < 2:
        return None
    return node._replace(arms=without(node.arms, edit.choices.below(len(node.arms))))


@slip("traits", where=has_sums)
def _wrong_arm(edit: Editor, node: object) -> object:
    if not isinstance(node, TypeArm):
        return None
    others = [edit.near(node.members[0]), *(Named(trait.name) for trait in find(edit.program, Trait))]
    other = edit.choices.pick(others)
    return node._replace(members=edit.choices.pick([(other,), (*node.members, other)]))


@slip(where=has_sums)
def _joined_arms(_: Editor, node: object) -> object:
    """Give one arm the members of the next as well."""
    match node:
        case Match(_, (Arm(TypeArm() as first) as arm, Arm(TypeArm() as second), *rest)):
            joined = first._replace(binding=WILDCARD, members=first.members + second.members)
            return node._replace(arms=(arm._replace(pattern=joined, body=literal("panic!()", node.type)), *rest))
    return None


@slip()
def _foreign_arm(edit: Editor, node: object) -> object:
    """An arm that takes apart some struct or variant of the program."""
    if not (isinstance(node, Match) and edit.data):
        return None
    data = edit.choices.pick(list(edit.data.values()))
    name, fields, labels = edit.choices.pick(data.shapes)
    pattern = Build(Named(data.name), name, (WILDCARD,) * len(fields), labels)
    return node._replace(arms=(Arm(pattern, literal("panic!()", node.type)), *node.arms))


@slip("enums")
def _refutable_let(_: Editor, node: object) -> object:
    """Add a `let` with the pattern of an arm, or with a value's own constructor."""
    match node:
        case Match(scrutinee, arms) if not isinstance(arms[0].pattern, TypeArm):
            return Block((Let(arms[0].pattern, scrutinee, UNIT, written=False),), literal("panic!()", node.type))
        case Let(_, Build(_, variant, fields) as value) if variant:
            return node._replace(pattern=value._replace(fields=(WILDCARD,) * len(fields)))
    return None


@slip(where=lambda dialect: dialect.sums == "indexed")
def _idle_trait_arm(_: Editor, node: object) -> object:
    if not isinstance(node, Match):
        return None
    arm = Arm(TypeArm(WILDCARD, (Opaque("Iterator"),)), literal("panic!()", node.type))
    return node._replace(arms=(arm, *node.arms))


@slip(where=lambda dialect: dialect.at_binding_narrows)
def _idle_binding(edit: Editor, node: object) -> object:
    """Bind a name with `@` to a pattern that names no variant, and use it as the first arm's variant."""
    match node:
        case Match(scrutinee, (Arm(Build(Named() as enum, variant)), *_) as arms) if variant:
            name = Binding("whole", Variant(enum, variant))
            use = Block((Let(WILDCARD, Variable(name.name, name.type), name.type),), literal("panic!()", node.type))
            return Match(scrutinee, (Arm(Form("% @ %", (name, WILDCARD), enum), use), *arms), node.type)
    return None
