"""The docs' commands give the output that they show, their Python runs, and their links lead somewhere."""

import re
import subprocess
import sys

import pytest

from reports.reference.markdown import rule_reference
from tests.cases import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"))


def pages_with(language):
    return [pytest.param(page, id=page.name) for page in PAGES if blocks(page, language)]


def commands(block):
    """Each `$ command`, with its continuation lines and any here-document, and the output shown after it."""
    pattern = r"(?m)^\$ ((?:.*\\\n)*(?:.*<<'EOF'.*\n(?:.*\n)*?EOF|.*))\n((?:(?!\$ ).*\n)*)"
    return re.findall(pattern, block)


def as_pattern(shown):
    """A line `...` stands for any lines, and `...` within a line for any text."""
    lines = (line.rstrip() for line in shown.strip("\n").splitlines())
    return "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else ".*".join(map(re.escape, line.split("..."))) + r" *\n"
        for line in lines
    )


@pytest.fixture
def workspace(tmp_path):
    """A folder with the repository's examples, so that what a command writes does not land in the repository."""
    for name in ("examples", "tests"):
        (tmp_path / name).symlink_to(ROOT / name)
    return tmp_path


@pytest.mark.parametrize("page", pages_with("console"))
def test_commands_print_what_is_shown(page, workspace, environment):
    for block in blocks(page, "console"):
        assert commands(block), block
        for line, shown in commands(block):
            done = subprocess.run(
                ["bash", "-c", line],
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                cwd=workspace,
                env=environment,
            )
            output = done.stdout.strip("\n") + "\n" * bool(done.stdout.strip("\n"))
            assert re.fullmatch(as_pattern(shown), output), f"$ {line}\n{output}"
            assert done.returncode not in (70, 127), f"$ {line}\n{output}"


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_examples_run(page, workspace):
    calls = "for name, test in list(globals().items()):\n    if name.startswith('test_'):\n        test()\n"
    (workspace / "example.py").write_text("\n".join([*blocks(page, "python"), calls]))
    done = subprocess.run([sys.executable, "example.py"], capture_output=True, text=True, cwd=workspace)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    prose = re.sub(r"(?ms)^```.*?^```$|`[^`\n]*`|^    [^\n]*", "", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_the_rule_reference_is_current():
    assert (ROOT / "docs/rules.md").read_text(encoding="utf-8") == rule_reference(), "run `make docs`"
