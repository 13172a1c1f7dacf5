"""Slips in declarations, and in where they stand."""

from properties.programs.model.program import Program
from properties.programs.model.terms import (
    Binding,
    Block,
    Data,
    Form,
    Function,
    Impl,
    Shape,
)
from properties.programs.model.trees import find
from properties.programs.model.types import (
    SELF,
    UNIT,
    Named,
    Reference,
    Variant,
)
from properties.programs.near_misses.slips import Editor, slip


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
    drop = Function("drop", (), (Binding("self", Reference(SELF, mutable=True)),), UNIT, Block())
    copies = [impl._replace(subject=subject) for impl in find(node.items, Impl)]
    stray = edit.choices.pick([Impl(None, subject), Impl(Named("Drop"), subject, (drop,)), *copies, *copies])
    return node.inserting(len(node.items), stray)


@slip("standard traits")
def _missing_derive(edit: Editor, node: object) -> object:
    if not (isinstance(node, Data) and node.attribute.startswith("derive")):
        return None
    return node._replace(attribute=edit.choices.pick(("", "derive(Debug, Clone, Copy, PartialEq)")))


@slip("crates", "error chains", "impls on sums")
def _other_crate(edit: Editor, node: object) -> object:
    """Put everything before some item in a crate of its own."""
    if not isinstance(node, Program) or len(node.items) < 2:
        return None
    return node._replace(upstream=edit.choices.between(1, len(node.items) - 1))


@slip(where=lambda dialect: dialect.variant_types)
def _imported_variant(edit: Editor, node: object) -> object:
    variants = [type for type in edit.types if isinstance(type, Variant) and not type.enum.arguments]
    if not (isinstance(node, Program) and variants):
        return None
    variant = edit.choices.pick(variants)
    attribute = "#[import_variant_type]\n" * (edit.dialect.import_needs_attribute and edit.choices.chance(0.5))
    renamed = Function("imported", (), (Binding("_", Named(variant.name)),), UNIT, Block())
    return node.inserting(len(node.items), Form(f"{attribute}use %;", (variant,), UNIT), renamed)


@slip("untagged enums", where=lambda dialect: dialect.untagged_enums)
def _wrong_untagged_enum(edit: Editor, node: object) -> object:
    if not (isinstance(node, Data) and node.attribute):
        return None
    owner = edit.choices.pick((Named("String"), Named("std::mem::ManuallyDrop", (Named("String"),))))
    with_owner = node._replace(shapes=(*node.shapes, Shape("Owner", (owner,))))
    return edit.choices.pick((with_owner, node._replace(attribute=f"{node.attribute}]\n#[derive(PartialEq)")))


@slip(where=lambda dialect: dialect.untagged_enums)
def _untagged_enum(_: Editor, node: object) -> object:
    """Take the tag from an enum that the program matches on."""
    return node._replace(attribute="repr(union)") if isinstance(node, Data) and node.shapes[0].name else None
