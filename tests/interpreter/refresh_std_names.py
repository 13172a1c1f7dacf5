"""Rewrites semantics/prelude/std_names.txt from the documentation that comes with rustc.

Run `python -m tests.interpreter.refresh_std_names` after adding a module or a type to the prelude.
"""

import html
import json
import re
import subprocess
from collections import Counter
from pathlib import Path

from semantics.prelude import coverage, index
from semantics.prelude.headers import header_heads

PRIMITIVES = {"array": "[;]", "slice": "[]", "unit": "()", "never": "!", "reference": "&", "fn": "fn", "tuple": "(1)"}
PARAMETERS = {"Idx", "Args", "St", "Rhs", "ExtendT", "Sized", "Separator"}
MEMBER = re.compile(r'id="(?:method|tymethod|associatedconstant|associatedtype|variant)\.(\w+)')
AFTER_OWN_MEMBERS = re.compile(r'id="(?:deref-methods|trait-implementations"|foreign-impls|implementors|synthetic-)')
IMPL_HEADER = re.compile(r'<h3 class="code-header">(.*?)(?:<div class="where">|</h3>)', re.S)


def sidebar(folder):
    text = next(folder.glob("sidebar-items*.js")).read_text()
    return json.loads(text[text.index("{") : text.rindex("}") + 1])


def own_members(page):
    return set(MEMBER.findall(AFTER_OWN_MEMBERS.split(page)[0]))


def trait_impls(page, modelled):
    """The header of each impl that mentions only the model's types and traits."""
    for header in IMPL_HEADER.findall(re.split(r'id="(?:synthetic|blanket)-implement', page)[0]):
        text = html.unescape(re.sub(r"<[^>]*>", "", header)).strip()
        after_parameters = text.removeprefix("impl") if " for " in text and " !" not in text.split(" for ")[0] else "?"
        if modelled.issuperset(re.findall(r"\b[A-Z][A-Za-z]+\d*\w*|f16|f128|\*|\?$", after_parameters)):
            yield text


def collect(docs):
    """Names by module, type or trait, and impls by head."""
    names = {"std": set(sidebar(docs)["mod"]) | set(sidebar(docs)["macro"])}
    pages = {PRIMITIVES.get(name, name): docs / f"primitive.{name}.html" for name in sidebar(docs)["primitive"]}
    modelled = {item for module in index.MODULES for item in index.module(module).items}
    for module in sorted(index.MODULES - {"intrinsics", "prelude"}):
        folder = docs.joinpath(*module.split("::"))
        if not any(folder.glob("sidebar-items*.js")):
            continue
        items = sidebar(folder)
        names[f"std::{module}"] = {name for listed in items.values() for name in listed}
        for kind in ("struct", "enum", "union", "trait"):
            for name in modelled.intersection(items.get(kind, ())):
                pages[f"std::{module}::{name}"] = folder / f"{kind}.{name}.html"
    headers = set()
    for owner, path in pages.items():
        page = path.read_text()
        names[owner] = own_members(page)
        headers.update(() if path.name.startswith("trait.") else trait_impls(page, modelled | PARAMETERS))
    counts = Counter(coverage.impl_key(header_heads(text)) for text in headers)
    for (head, trait), count in counts.items():
        if head != index.BLANKET and " " not in head + trait:
            names.setdefault(f"impl {head}", set()).add(f"{trait}={count}")
    return names


def main():
    def rustc(*arguments):
        return subprocess.run(["rustc", *arguments], capture_output=True, text=True, check=True).stdout.strip()

    names = collect(Path(rustc("--print", "sysroot"), "share/doc/rust/html/std"))
    lines = [f"{owner} = {' '.join(sorted(listed))}\n" for owner, listed in sorted(names.items()) if listed]
    heading = f"# Names in the standard library of Rust {rustc('--version').split()[1]}, written by {__spec__.name}.\n"
    Path(coverage.NAMES_FILE).write_text(heading + "".join(lines))


if __name__ == "__main__":
    main()
