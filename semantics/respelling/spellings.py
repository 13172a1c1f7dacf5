"""How each sum dialect spells a sum, a conversion and an arm. What a dialect cannot say is left as it was."""

import re
from collections.abc import Iterator

from semantics.diagnostics import Span, SumlabError
from semantics.dialects import Dialect
from semantics.model import core
from semantics.model.traversal import walk
from semantics.pipeline import check_file
from semantics.respelling.rewriting import Part, Rewrite, joined, rewritten, with_parents
from semantics.source import Source
from semantics.syntax import tree

_HEADER = re.compile(r"(?mi)^[^\S\n]*//@[^\S\n]*(dialect|set)[^\S\n]*:.*\n?")
_NEEDS_GROUPING = (tree.RefType, tree.Cast, tree.FnType, tree.ClosureParam, tree.UnionType, tree.AsPattern)
_LOOSER_THAN_AS = (tree.Binary, tree.Assign, tree.Range, tree.Closure, tree.Block, tree.If, tree.Match, tree.Loop)
_OPERATORS = (tree.Cast, tree.AsEnum, tree.Unary, tree.Borrow, tree.Binary, tree.MethodCall, tree.FieldAccess, tree.Try)


def respell(source: Source, file: tree.File, written_in: Dialect, target: Dialect) -> str:
    """The text of `source` as `target` would have it. Only one sum dialect can be respelled as another."""
    if "none" in (written_in.sums, target.sums) or written_in.name == target.name or file.has_gaps:
        return source.text
    nodes = list(with_parents(file))
    rewrites: list[Rewrite] = []
    if written_in.conversion == "implicit" != target.conversion:
        rewrites += _made_explicit(source, file, written_in, target, nodes)
    for node, parent in nodes:
        if parts := _Speller(source.text, target).parts(node, parent):
            rewrites.append(Rewrite(node.span, parts))
    text = rewritten(source.text, rewrites)
    return source.text if text == source.text else _with_header(text, target)


def _with_header(text: str, target: Dialect) -> str:
    return target.header + _HEADER.sub("", text) if _HEADER.search(text) else text


class _Speller:
    def __init__(self, text: str, target: Dialect) -> None:
        self.text = text
        self.target = target

    def parts(self, node: object, parent: object) -> list[Part] | None:
        """The new spelling of a node, or None to keep the old."""
        target = self.target
        match node:
            case tree.UnionType(members) if target.sums == "indexed":
                variants = ["enum(", *joined(([member.span] for member in members), ", "), ")"]
                return None if isinstance(parent, tree.TypedPattern) else variants
            case tree.EnumType(variants) if target.sums == "set":
                union = joined(([variant.span] for variant in variants), " | ") or ["!"]
                return _grouped(union, isinstance(parent, (*_NEEDS_GROUPING, tree.EnumType, tree.AsEnum)))
            case tree.EnumImplType((), bounds) if target.conversion == "become":
                return ["impl ", (bounds[0].span[0], bounds[-1].span[1])]
            case tree.Become(operand) if target.conversion != "become":
                return self.conversion(operand, parent)
            case tree.AsEnum(operand, None, None) if target.conversion != "as-enum":
                return self.conversion(operand, parent)
            case tree.AsEnum(operand, written, None) if written and target.conversion == "implicit":
                return [operand.span, " as ", written.span]
            case tree.AsEnum(operand, written, None) if written and target.conversion == "become":
                return _become_at(written.span, operand.span)
            case tree.Cast(operand, tree.UnionType() as written) if target.conversion == "as-enum":
                return [operand.span, " as ", written.span]
            case tree.Cast(operand, tree.UnionType() as written) if target.conversion == "become":
                return _become_at(written.span, operand.span)
            case tree.Try(operand) if self.text.startswith("try!", node.span[0]) and not target.try_macro:
                return [*_grouped([operand.span], isinstance(operand, _LOOSER_THAN_AS)), "?"]
            case tree.Match(scrutinee, scrutinee_type=written) if written and target.arms != "first-fit":
                return [(node.span[0], scrutinee.span[1]), " ", (self.text.index("{", written.span[1]), node.span[1])]
            case tree.AsPattern(pattern, (member,), False) if target.arms != "regions":
                return [pattern.span, ": ", member.span]
            case tree.TypedPattern(pattern, written):
                return self.arm(pattern.span, written)
        return None

    def conversion(self, operand: tree.Expr, parent: object) -> list[Part]:
        match self.target.conversion:
            case "become":
                return _grouped(["become ", operand.span], isinstance(parent, _OPERATORS))
            case "as-enum":
                parts = [*_grouped([operand.span], isinstance(operand, _LOOSER_THAN_AS)), " as enum"]
                return _grouped(parts, isinstance(parent, _OPERATORS))
        return [operand.span]

    def arm(self, pattern: Span, written: tree.Type) -> list[Part] | None:
        """An arm for several members becomes an alternative for each, as only type-set has the former."""
        members = written.members if isinstance(written, tree.UnionType) else (written,)
        if self.target.arms == "regions":
            return joined(([pattern, " as ", member.span] for member in members), " | ")
        if self.target.arms == "indexed" and len(members) > 1:
            return joined((["(", pattern, ": ", member.span, ")"] for member in members), " | ")
        return None


def _grouped(parts: list[Part], needed: bool) -> list[Part]:
    return ["(", *parts, ")"] if needed else parts


def _become_at(written: Span, operand: Span) -> list[Part]:
    return ["{ let sum: ", written, " = become ", operand, "; sum }"]


def _made_explicit(
    source: Source, file: tree.File, written_in: Dialect, target: Dialect, nodes: list[tuple[object, object]]
) -> Iterator[Rewrite]:
    """Implicit coercions are not in the text, so the checker is asked where it made them."""
    try:
        checked = check_file(source, file, written_in)
    except SumlabError:
        return
    bodies = (checked.attempt(definition).body for definition in checked.definitions)
    spans = {each.span for body in bodies for each in walk(body.value) if isinstance(each, core.Convert)}
    for node, parent in nodes:
        if isinstance(node, tree.Expr) and node.span in spans and not _converts_by_itself(node, parent):
            spans.remove(node.span)
            yield Rewrite(node.span, _Speller(source.text, target).conversion(node, parent))


def _converts_by_itself(node: object, parent: object) -> bool:
    is_cast = any(isinstance(each, tree.Cast) and isinstance(each.ty, tree.UnionType) for each in (node, parent))
    return is_cast or isinstance(node, tree.Try) or isinstance(parent, tree.Try)
