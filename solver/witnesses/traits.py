"""Trait members to try in a witness, once it is known that there is none without one that the judgment leaves out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, count

from semantics.model import types as ty
from semantics.model.declarations import Generics, Program, TraitDef
from semantics.model.printing import SOURCE_BUDGET, show_type
from semantics.model.types import SELF, Bound, TraitMember, Type
from semantics.records import record
from semantics.rules.names import INTO, IS_SIZED
from semantics.rules.witnesses import extend_program
from solver.decision import Decision
from solver.encoding.encoder import Encoder
from solver.encoding.terms import HAS_UNKNOWN, HAS_UNNAMED, Unnamed

_MOST_TARGETS = 12
_MOST_PAIRED = 4


@record
class Candidates:
    """Members that get a slot each, and the program with those traits among them that are `new`."""

    program: Program
    members: Sequence[Type]
    new: Sequence[TraitDef] = ()

    def declared_in(self, found: Decision) -> Decision:
        """A witness, with the declarations of the new traits that it uses."""
        words = set(re.findall(r"\w+", found.declarations))
        words |= {part.name for part in ty.subterms(*(found.witness or {}).values()) if type(part) is Bound}
        lines = [_declaration(trait) for trait in self.new if trait.name in words]
        return replace(found, declarations="".join(lines) + found.declarations)


def candidates(cx: Encoder) -> Iterator[Candidates]:
    """Ever more traits: `Sized` covers every type, `Into<S>` hardly any but S, and a new trait only new types."""
    asked = cx.unnamed_impls.asked if cx.has_used("unnamed_impls") else []
    bounds = [each for each in asked if not each.flags & (HAS_UNKNOWN | HAS_UNNAMED) and cx.static(each) is each]
    members: list[Type] = [TraitMember(each) for each in dict.fromkeys([IS_SIZED, *bounds])]
    yield Candidates(cx.program, members)
    targets = [
        slot for slot in cx.slots.all if not _has_parts(cx, slot) and not isinstance(slot, Unnamed | TraitMember)
    ]
    members += [TraitMember(Bound(INTO, (slot,))) for slot in targets[:_MOST_TARGETS]]
    parents = [each for each in bounds if each is not IS_SIZED and not each.associated]
    families = [(), (), *[each for size in (1, 2) for each in combinations(parents[:_MOST_PAIRED], size)]]
    families += [tuple(parents)] * (len(parents) > 2)
    new = [TraitDef(name, "", Generics((SELF,)), family) for name, family in zip(_names(cx), families, strict=False)]
    yield Candidates(extend_program(cx.program, (), traits=new), members, new)


def _has_parts(cx: Encoder, slot: Type) -> bool:
    """Whether a slot has something in it that only this encoding knows."""
    return bool(slot.flags & (HAS_UNNAMED | ty.HAS_PARAM) or cx.universe.generation(slot))


def _names(cx: Encoder) -> Iterator[str]:
    taken = set(re.findall(r"\bNew\d*\b", cx.program.source.text))
    return (name for number in count() if (name := f"New{number or ''}") not in taken)


def _declaration(trait: TraitDef) -> str:
    parents = " + ".join(show_type(each, SOURCE_BUDGET) for each in trait.supertraits)
    return f"trait {trait.name}{': ' * bool(parents)}{parents} {{}}\n"
