"""Walk a path through modules and enums, as far as names alone can take it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import chain
from typing import NamedTuple

from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model.types import BOOL, CHAR, ERROR, FLOATS, INTEGER_RANGES, STR, Param, Type
from semantics.records import record
from semantics.resolve import headers, imports, library, scopes
from semantics.resolve.entries import Entry, Import, Module, Name, Namespace
from semantics.syntax import tree

Report = Callable[[Diagnostic], None]
PRIMITIVES: dict[str, Type] = {each.label: each for each in (*INTEGER_RANGES, *FLOATS, BOOL, CHAR, STR)}
_STARTS = ("self", "super", "crate", "Self")


class Expecting(NamedTuple):
    """What a path should name, with rustc's codes for a name that is missing and for one of the wrong kind."""

    noun: str
    namespace: Namespace
    missing: str
    misplaced: str
    is_import: bool = False


TYPE = Expecting("type", "type", "E0425", "E0573")
TRAIT = Expecting("trait", "type", "E0405", "E0404")
VALUE = Expecting("value", "value", "E0425", "E0423")
PATTERN = Expecting("unit or tuple struct, variant or constant", "value", "E0531", "E0532")
STRUCT = Expecting("struct or variant", "type", "E0422", "E0574")
IMPORTED_TYPE = Expecting("item", "type", "E0432", "E0432", is_import=True)
IMPORTED_VALUE = IMPORTED_TYPE._replace(namespace="value")
GLOB = IMPORTED_TYPE._replace(noun="module")


@record
class Reached:
    """An item, a parameter, a primitive or `Self`, and the segment that names it. Later segments depend on types."""

    target: Entry | Type
    position: int
    name: Name | None = None
    is_self: bool = False


def ignore(_: Diagnostic) -> None:
    """The report of a walk whose errors are another walk's to give."""


def import_source(declared: Import, namespace: Namespace) -> Name | None:
    """What the path of an import names in one namespace, private or not."""
    if declared.is_extern_crate:
        name, module = declared.leaf.path.segments[0].name, declared.module
        crate = library.root() if name in library.CRATE_NAMES else module.crates.get(name)
        crate = module.root if name in ("self", "crate") else crate
        return Name(crate.entry, "", True) if crate and namespace == "type" else None
    walk = Walk(scopes.Scope(declared.module), declared.leaf.path, None)
    reached = walk.to(IMPORTED_TYPE if namespace == "type" else IMPORTED_VALUE)
    return reached.name if reached else None


def imports_named_by(declared: Import) -> list[Import]:
    """The imports that have the name at which the path of this one ends, or else at which it starts."""
    path, scope = declared.leaf.path, scopes.Scope(declared.module)
    holder = tree.Path(path.segments[:-1], path.span, path.is_global)
    reached = Walk(scope, holder, None).to(GLOB) if holder.segments else None
    if reached and isinstance(reached.target, Entry) and reached.target.kind == "module":
        return reached.target.members.imports.get(path.segments[-1].name, [])
    return [each for module in scope.modules() for each in module.imports.get(path.segments[0].name, ())]


def refuse_crate(scope: scopes.Scope, segment: tree.Segment) -> None:
    library.refuse_real_item((), segment, includes_prelude=True)
    scope.module.catalog.error("E0463", f"can't find crate for `{segment.name}`", segment.span)


class Walk:
    """One walk along a path. With no `report` it is only a probe, and gives None where there would be an error."""

    is_faultless = True

    def __init__(self, scope: scopes.Scope, path: tree.Path, report: Report | None, others: Iterable[str] = ()) -> None:
        self.scope = scope
        self.path = path
        self.report = report
        self.others = others
        self.segments = path.segments
        self.last = len(self.segments) - 1

    def to(self, expecting: Expecting) -> Reached | None:
        reached = self._first(expecting)
        while reached and isinstance(reached.target, Entry):
            entry = reached.target
            if entry.kind == "unresolved import":
                return None
            if reached.position == self.last or entry.kind not in ("module", "enum"):
                break
            following = self.segments[reached.position + 1].name
            if entry.kind == "enum" and not entry.members.own(following, "type") and not expecting.is_import:
                break
            reached = self._inside(entry, reached.position + 1, expecting)
        if reached and expecting.is_import and (reached.position < self.last or not reached.name):
            self._not_importable(reached)
            return None
        return reached

    def _first(self, expecting: Expecting) -> Reached | None:
        segment = self.segments[0]
        name, namespace = segment.name, "type" if self.last else expecting.namespace
        if name in _STARTS or self.path.is_global:
            return self._start(name, expecting)
        found = self.scope.lookup(name, namespace)
        if isinstance(found, scopes.ParameterName):
            if not found.is_outer:
                return Reached(Param(name), 0)
            advice = "an item inside a function is a separate item: give it a parameter of its own"
            self._error("E0401", "can't use generic parameters from outer item", segment.span, advice)
            return None
        if name in PRIMITIVES and namespace == "type" and not (found and self._hides_primitive(found, expecting)):
            if expecting.is_import and not self.last:
                found = library.file("primitive").own(name, "type")
            else:
                return Reached(PRIMITIVES[name], 0)
        if found and expecting.is_import and self.report and found.through and found.through.leaf.name is None:
            self._check_unshadowed(found, found.through.module, namespace)
        if found:
            return self._checked(found, 0)
        return self._missing(None, 0, expecting)

    def _check_unshadowed(self, found: Name, module: Module, namespace: Namespace) -> None:
        """Where an import starts, a name from a glob may not hide one from further out."""
        segment = self.segments[0]
        if module.is_block and module.parent:
            outer = scopes.Scope(module.parent).lookup(segment.name, namespace)
        else:
            outer = self.scope.lookup_outside(segment.name, namespace)
        if isinstance(outer, Name) and outer.entry is not found.entry:
            message = f"`{segment.name}` is ambiguous: it could be {found.entry.described} or {outer.entry.described}"
            self._error("E0659", message, segment.span, "start the path with `self::`, `crate::` or `::`")

    def _hides_primitive(self, found: Name, expecting: Expecting) -> bool:
        """A module named as a primitive type hides it only for the names that the module has."""
        if found.entry.kind != "module" or expecting.is_import:
            return True
        namespace = expecting.namespace if self.last == 1 else "type"
        return self.last > 1 or bool(self.last and imports.find(found.entry.members, self.segments[1].name, namespace))

    def _start(self, name: str, expecting: Expecting) -> Reached | None:
        module, span = self.scope.module, self.segments[0].span
        if self.path.is_global and name in _STARTS:
            self._error("E0433", f"global paths cannot start with `{name}`", span, "remove the leading `::`")
            return None
        if name == "Self":
            return self._self_type(span, expecting)
        if name == "self" and not self.last and expecting.namespace == "value" and not expecting.is_import:
            self._error("E0424", "expected value, found module `self`", span, "only a method has a `self` value")
            return None
        if name == "super" and (self.last or expecting.namespace != "value" or not module.named.parent):
            return self._parent(module, 0, expecting)
        start = module.named if name == "self" else module.root if name == "crate" else self.scope.find_crate(name)
        if name in ("crate", "super") and not self.last and expecting.namespace == "value":
            self.misplaced(f"module `{name}`", expecting)
            return None
        if start is None or (not self.last and expecting.namespace == "value"):
            return self._missing(None, 0, expecting)
        return Reached(start.entry, 0, Name(start.entry, "", True))

    def _self_type(self, span: Span, expecting: Expecting) -> Reached | None:
        if self_type := self.scope.self_type:
            return Reached(self_type, 0, is_self=True)
        outer = [item for item in self.scope.outer_items() if item.parent and not expecting.is_import]
        if outer and expecting.namespace == "value" and not self.last and not outer[0].parameters:
            return Reached(headers.self_type(outer[0]) or ERROR, 0, is_self=True)  # rustc only warns of this.
        if outer:
            self._error("E0401", "can't use `Self` from outer item", span, "name the type itself")
        else:
            code = "E0433" if self.last else "E0411" if expecting.namespace == "type" else expecting.missing
            advice = "`Self` is only available in impls, traits and type definitions"
            self._error("E0432" if expecting.is_import else code, "cannot find `Self` in this scope", span, advice)
        return None

    def _parent(self, module: Module, position: int, expecting: Expecting) -> Reached | None:
        if parent := module.named.parent:
            return Reached(parent.named.entry, position, Name(parent.named.entry, "", True))
        code = "E0432" if expecting.is_import and position == self.last and expecting is not GLOB else "E0433"
        self._error(code, "there are too many leading `super` keywords", self.segments[position].span)
        return None

    def _inside(self, holder: Entry, position: int, expecting: Expecting) -> Reached | None:
        name, module = self.segments[position].name, holder.members
        may_be_module = position < self.last or expecting.namespace != "value"
        if name == "super" and may_be_module and self.segments[position - 1].name in ("self", "super"):
            return self._parent(module, position, expecting)
        if name in _STARTS:
            self._error("E0433", f"`{name}` can only start a path", self.segments[position].span)
            return None
        if module.path == "std::prelude" and name in ("v1", "rust_2015", "rust_2018", "rust_2021"):
            return Reached(library.prelude().entry, position, Name(holder, "", True))
        found = imports.find(module, name, expecting.namespace if position == self.last else "type")
        if not found and holder.kind == "enum" and not expecting.is_import:
            found = module.own(name, "type")
        if found and (module.root.path != "std" or self.scope.can_see(found.visible_in)):
            return self._checked(found, position)
        primitive = PRIMITIVES.get(module.path.removeprefix("std::")) if module.root.path == "std" else None
        if primitive and name.isupper() and not expecting.is_import:
            return Reached(primitive, position - 1)
        return self._missing(module, position, expecting)

    def _checked(self, found: Name, position: int) -> Reached:
        segment = self.segments[position]
        if found.rival and self.report and found.entry.module.root.path == found.rival.module.root.path == "std":
            raise Unsupported(
                f"`{segment.name}` from two globs of the library, which rustc still lets pass", segment.span
            )
        if found.rival:
            message = f"`{segment.name}` is ambiguous: it could be {found.entry.described} or {found.rival.described}"
            self._error("E0659", message, segment.span, "import the one that is meant by name")
        elif position and not self.scope.can_see(found.visible_in):
            self._error("E0603", f"{found.entry.kind} `{segment.name}` is private", segment.span, "mark it `pub`")
        return Reached(found.entry, position, found)

    def _missing(self, module: Module | None, position: int, expecting: Expecting) -> Reached | None:
        if self.report is None:
            return None
        segment, is_last = self.segments[position], position == self.last
        other: Namespace = "value" if expecting.namespace == "type" else "type"
        found = imports.find(module, segment.name, other) if module else self.scope.lookup(segment.name, other)
        if is_last and isinstance(found, Name) and not expecting.is_import:
            if found.entry.kind == "variant":
                return Reached(found.entry, position, found)
            if found.entry.kind != "unresolved import":
                self.misplaced(found.entry.described, expecting)
            return None
        if is_last and not expecting.is_import and (found or (not module and segment.name in PRIMITIVES)):
            self.misplaced(f"{'parameter' if found else 'builtin type'} `{segment.name}`", expecting)
            return None
        if is_last and not module and not expecting.is_import and (kind := self._other_kind(segment.name, expecting)):
            self.misplaced(f"{kind} `{segment.name}`", expecting)
            return None
        sources = [module] if module else list(self.scope.modules())
        library.refuse_real_item(sources, segment, includes_prelude=module is None)
        # The name may be one that a failed glob was to bring in.
        if expecting.is_import or not self.scope.module.catalog.has_failed_glob:
            self._not_found(module, position, expecting)
        return None

    def _other_kind(self, name: str, expecting: Expecting) -> str:
        if expecting.namespace == "type" and name in self.others:
            return "local variable"
        return "macro" if name in library.MACROS else "derive macro" if name in ("Debug", "Hash") else ""

    def _not_found(self, module: Module | None, position: int, expecting: Expecting) -> None:
        segment, is_last = self.segments[position], position == self.last
        namespace = expecting.namespace if is_last else "type"
        if module:
            known, place = imports.visible_names(module, namespace), f"`{module.path or 'crate'}`"
        else:
            builtin = PRIMITIVES if namespace == "type" else ()
            known, place = chain(self.scope.visible_names(namespace), self.others, builtin), "this scope"
        is_near_end = is_last or (expecting.is_import and position + 1 == self.last and expecting is not GLOB)
        noun = expecting.noun if is_last else "module or type"
        advice = self.scope.module.catalog.advice_for(segment.name, namespace, known)
        code = expecting.missing if is_near_end else "E0433"
        self._error(code, f"cannot find {noun} `{segment.name}` in {place}", segment.span, advice)

    def _not_importable(self, reached: Reached) -> None:
        holder = self.segments[reached.position]
        if isinstance(reached.target, Entry) and reached.target.kind == "trait":
            message = "`use` of an associated item of a trait is unstable"
            self._error("E0658", message, self.path.span, f"write `{self.path}` where it is used")
        else:
            self._error("E0432", f"unresolved import `{self.path}`: `{holder.name}` is not a module", holder.span)

    def misplaced(self, found: str, expecting: Expecting) -> None:
        self._error(expecting.misplaced, f"expected {expecting.noun}, found {found}", self.path.span)

    def _error(self, code: str, message: str, span: Span, advice: str = "") -> None:
        self.is_faultless = False
        if self.report:
            self.report(Diagnostic(code, message, span, help=advice))
