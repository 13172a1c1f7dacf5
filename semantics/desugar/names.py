"""The names in a translation. Every item has one of its own, so that no use of it needs a path or an import."""

import re
from collections import Counter
from collections.abc import Hashable
from typing import Any

from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.model.printing import show_name
from semantics.prelude.coverage import std_path
from semantics.syntax.lexer import KEYWORDS

NONE_ERROR = "std::option::NoneError"
_PRIMITIVES = {each.label for each in (*ty.INTEGER_RANGES, *ty.FLOATS, ty.BOOL, ty.CHAR, ty.STR)}
_WORD = re.compile(r"[^\W\d]\w*")


def last_segment(path: str) -> str:
    return path.rpartition("::")[2].partition("#")[0]


def escaped(name: str) -> str:
    return f"r#{name}" if name in KEYWORDS and name not in ("self", "Self") else name


def label(term: ty.Type) -> str:
    """A type as one word in camel case."""
    inside = "".join([label(arg) for arg in term.args if type(arg) is not ty.Lifetime]) if term.depth < 6 else ""
    match term:
        case ty.Union(members):
            return "Or".join(map(label, members)) if len(members) < 5 else f"{label(members[0])}OrOthers"
        case ty.Overlap(parts):
            return "And".join(map(label, parts))
        case ty.TraitMember():
            return f"Any{inside}"
        case ty.Variant(_, name):
            return inside + name
        case ty.Const(value):
            return str(value).replace("-", "Minus")
        case ty.ConstMember(constant):
            return f"Const{label(constant)}"
        case ty.Adt(name) | ty.Bound(name) | ty.Prim(name) if term is not ty.NEVER:
            return last_segment(name)[:1].upper() + last_segment(name)[1:] + inside
        case ty.Closure() | ty.FnItem() | ty.Constructor():
            return type(term).__name__
    return {ty.UNIT: "Unit", ty.NEVER: "Never"}.get(term) or type(term).__name__ + inside


def snake_case(word: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", word).lower()


class Names:
    """An item keeps its name unless another has it. A new name is no word of the source, so nothing can shadow it."""

    def __init__(self, program: Program) -> None:
        self._words = set(_WORD.findall(program.source.text))
        self._taken = {"std", *_PRIMITIVES}
        self._given: dict[Hashable, str] = {}
        self._tried: Counter[str] = Counter()
        if not any(last_segment(adt.name) == "NoneError" for adt in program.adts):
            self._words.discard("NoneError")
        free: list[Any] = [each for each in (program.main, *program.functions, *program.consts) if each]
        for item in (*[each for each in free if not each.owner], *program.adts, *program.traits):
            name = last_segment(item.name)
            if item not in self._given and name not in self._taken:
                self._given[item] = escaped(name)
                self._taken.update({name} - {"_"})
            self.of(item, name)
        inherent = {name for impl in program.impls if not impl.trait for name in (*impl.functions, *impl.consts)}
        self.declarers = Counter([*inherent, *(name for trait in program.traits for name in trait.functions)])
        """How many of the file's traits have a function of each name. Its inherent impls together count as one."""

    def of(self, key: Hashable, wish: str = "") -> str:
        """The name of an item or an instance, which is made from `wish` when first asked for."""
        name = self._given.get(key)
        if name is None:
            name = wish
            while name in self._taken or name in self._words:
                self._tried[wish] += 1
                name = f"{wish}{'_' * wish[-1].isdigit()}{self._tried[wish] + 1}"
            self._given[key] = name
            self._taken.add(name)
        return name

    def claim(self, key: Hashable, name: str) -> None:
        """Give the name of an alias, which the translation has no other use for."""
        if key not in self._given and name not in self._taken:
            self._given[key] = escaped(name)
            self._taken.add(name)

    def local(self, name: str) -> str:
        """A variable or generic parameter, kept apart from the items that are now in its scope."""
        if (name in self._taken and name in self._words) or "#" in name:
            return self.of(("local", name), name.replace("#", ""))
        return escaped(name)

    def in_std(self, name: str) -> str:
        short = show_name(name)
        return short if short != name and short not in self._taken else std_path(name) or name

    def is_taken(self, name: str) -> bool:
        return name in self._taken
