"""Slips in declarations, and in where they stand."""

from properties.programs.generator.untagged import WORD
from properties.programs.model.program import Program
from properties.programs.model.terms import (
    Binding,
    Block,
    Data,
    Form,
    Function,
    Impl,
    Shape,
    Trait,
)
from properties.programs.model.trees import contains, find
from properties.programs.model.types import (
    SELF,
    UNIT,
    Named,
    Reference,
    Sum,
    Type,
)
from properties.programs.near_misses.slips import Editor, slip
from properties.stating import is_proposal


def _destructor(subject: Type) -> Impl:
    drop = Function("drop", (), (Binding("self", Reference(SELF, mutable=True)),), UNIT, Block())
    return Impl(Named("Drop"), subject, (drop,))


@slip()
def _wrong_signature(edit: Editor, node: object) -> object:
    if not isinstance(node, Function) or node.name == "main":
        return None
    position = edit.choices.below(len(node.parameters) + 1)
    if position == len(node.parameters):
        return node._replace(result=edit.near(node.result))
    parameter = node.parameters[position]
    changed = parameter._replace(type=edit.near(parameter.type))
    return node._replace(parameters=(*node.parameters[:position], changed, *node.parameters[position + 1 :]))


@slip("traits")
def _missing_impl(edit: Editor, node: object) -> object:
    if not isinstance(node, Impl):
        return None
    return edit.choices.pick([node._replace(methods=node.methods[1:]), node._replace(subject=edit.near(node.subject))])


@slip("traits")
def _stray_impl(edit: Editor, node: object) -> object:
    """Add an impl at the end: a copy for a related type, an inherent one, or a destructor."""
    if not isinstance(node, Program):
        return None
    subject = edit.near(edit.choices.pick(edit.types))
    copies = [impl._replace(subject=subject) for impl in find(node.items, Impl)]
    stray = edit.choices.pick([Impl(None, subject), _destructor(subject), *copies, *copies])
    return node.inserting(len(node.items), stray)


@slip("standard traits")
def _missing_derive(edit: Editor, node: object) -> object:
    if not (isinstance(node, Data) and node.attribute.startswith("derive")):
        return None
    return node._replace(attribute=edit.choices.pick(("", "derive(Debug, Clone, Copy, PartialEq)")))


@slip("error chains", "impls on sums", where=is_proposal)
def _other_crate(edit: Editor, node: object) -> object:
    """Put everything before some item in a crate of its own. An item whose header has a sum is taken first."""
    if not isinstance(node, Program) or len(node.items) < 2:
        return None
    headers = [i.subject if isinstance(i, Impl) else i.result if isinstance(i, Function) else () for i in node.items]
    with_sums = [position for position, header in enumerate(headers) if position and contains(header, Sum)]
    return node._replace(upstream=edit.choices.pick(with_sums or range(1, len(node.items))))


@slip("traits", "impls on sums")
def _repeated_impl(edit: Editor, node: object) -> object:
    if not (isinstance(node, Program) and (impls := find(node.items, Impl))):
        return None
    return node.inserting(len(node.items), edit.choices.pick([i for i in impls if contains(i.subject, Sum)] or impls))


@slip("impl trait", "error chains")
def _extra_method(_: Editor, node: object) -> object:
    """Ask of a trait's implementors a function with no receiver."""
    return node._replace(methods=(*node.methods, Function("fresh", (), (), SELF))) if isinstance(node, Trait) else None


@slip(where=lambda dialect: dialect.variant_types)
def _imported_variant(edit: Editor, node: object) -> object:
    variants = [variant for name in edit.data for variant in edit.variants(Named(name))]
    if not (isinstance(node, Program) and variants):
        return None
    variant = edit.choices.pick(variants)
    attribute = "#[import_variant_type]\n" * (edit.dialect.import_needs_attribute and edit.choices.chance(0.5))
    renamed = Function("imported", (), (Binding("_", Named(variant.name)),), UNIT, Block())
    return node.inserting(len(node.items), Form(f"{attribute}use %;", (variant,), UNIT), renamed)


@slip("untagged enums", where=lambda dialect: dialect.untagged_enums)
def _untagged_destructor(edit: Editor, node: object) -> object:
    if not (isinstance(node, Program) and WORD.name in edit.data):
        return None
    return node.inserting(len(node.items), _destructor(WORD if edit.choices.chance(0.5) else edit.variants(WORD)[0]))


@slip("untagged enums", where=lambda dialect: dialect.untagged_enums)
def _wrong_untagged_enum(edit: Editor, node: object) -> object:
    if not (isinstance(node, Data) and node.name == WORD.name):
        return None
    owner = edit.choices.pick((Named("String"), Named("std::mem::ManuallyDrop", (Named("String"),))))
    with_owner = node._replace(shapes=(*node.shapes, Shape("Owner", (owner,))))
    return edit.choices.pick((with_owner, node._replace(attribute=f"{node.attribute}]\n#[derive(PartialEq)")))


@slip(where=lambda dialect: dialect.untagged_enums)
def _untagged_enum(_: Editor, node: object) -> object:
    """Take the tag from an enum that the program matches on."""
    return node._replace(attribute="repr(union)") if isinstance(node, Data) and node.shapes[0].name else None
