"""Markup in what users wrote is shown, never obeyed."""

import shlex

from properties.results.model import Side
from reports.pages.folder import write_folder
from reports.pages.site import site_files

MARKUP = "</script></textarea><script>alert(1)</script><img src=x onerror=alert(2)><b>bold</b> &amp; ```"


def shows_as_text(page):
    return MARKUP in page.locator("main").inner_text() and page.locator("img, b, main script").count() == 0


def test_in_a_comparison(command, visit, tmp_path):
    program = tmp_path / "<img src=x onerror=alert(3)>.rs"
    program.write_text(f'// {MARKUP}\nfn main() {{ let _: u8 | bool = become true; println!("{MARKUP}"); }}\n')
    assert command("compare", program, "--html", tmp_path / "page.html").returncode == 0
    page = visit(tmp_path / "page.html")
    assert shows_as_text(page)
    assert page.locator("td pre").all_inner_texts() == [f"{MARKUP}\n"] * 3


def test_in_a_judgment_and_the_command_that_reproduces_it(command, visit, tmp_path):
    given = f"/* {MARKUP} $(false) */ for<'a, T> T | A == A"
    first = command("prove", "-d", "type-set", given, "--html", tmp_path / "page.html")
    page = visit(tmp_path / "page.html")
    assert shows_as_text(page)
    assert command(*shlex.split(page.locator(".command").inner_text())[1:]).stdout == first.stdout != ""


def test_in_saved_results(campaign, visit, tmp_path):
    result = next(each for each in campaign.results if each.counterexamples)
    texts = dict.fromkeys(("source", "expected", "observed", "cause"), MARKUP)
    found = result.counterexamples[0]._replace(**texts, trace=(MARKUP,), sides=(Side(MARKUP, MARKUP, MARKUP),) * 2)
    altered = result._replace(property=f"../{MARKUP}", statement=MARKUP, counterexamples=(found,))
    write_folder(tmp_path / "site", site_files(campaign._replace(results=(altered,))))
    assert [path.name for path in tmp_path.iterdir()] == ["site"]
    for file in (tmp_path / "site").glob("*.html"):
        assert shows_as_text(visit(file)), file.name
