"""The report, driven in a browser."""

import shlex
from pathlib import Path
from urllib.parse import unquote, urlsplit

PHONE = {"viewport": {"width": 360, "height": 740}}
COUNTEREXAMPLE = "anon-enum.member-order.html"


def test_no_link_is_broken_and_no_page_is_wider_than_a_phone(site, visit):
    links, anchors = set(), set()
    for file in site.glob("*.html"):
        page = visit(file, **PHONE)
        links.update(page.eval_on_selector_all("[href], [src]", "all => all.map(each => each.href ?? each.src)"))
        anchors.update((file, name) for name in page.eval_on_selector_all("[id]", "all => all.map(each => each.id)"))
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, file.name
    local = {(Path(unquote(url.path)), url.fragment) for url in map(urlsplit, links) if url.scheme == "file"}
    assert {file for file, _ in local} == {file for file in site.iterdir() if not file.name.startswith(".")}
    assert {(file, name) for file, name in local if name} <= anchors


def test_each_cell_of_the_matrix_leads_to_its_page(campaign, site, visit):
    page = visit(site / "index.html")
    assert page.locator(".matrix a.verdict").count() == len(campaign.results)
    page.get_by_role("link", name="commutative in union").click()
    assert page.locator("h1").inner_text().startswith("commutative in union")
    assert "(check-sat)" in page.locator("main").text_content()


def test_verdicts_differ_in_more_than_colour(site, visit):
    page = visit(site / "index.html")
    shape = "each => [getComputedStyle(each).borderStyle, getComputedStyle(each).borderRadius, each.innerText[0]]"
    kinds = ("proved", "bounded", "tested", "refuted")
    looks = [page.locator(f".verdict.{kind}").first.evaluate(shape) for kind in kinds]
    assert len({tuple(look[:2]) for look in looks}) == len({look[2] for look in looks}) == len(kinds)


def test_the_button_copies_markdown_by_keyboard(site, visit):
    page = visit(site / COUNTEREXAMPLE)
    page.get_by_role("button", name="Copy as Markdown").first.press("Enter")
    page.get_by_text("Copied.").wait_for()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert f"```rust\n{(site / 'anon-enum.member-order.1.rs').read_text()}```" in copied


def test_without_javascript_the_markdown_is_still_there(site, visit):
    page = visit(site / COUNTEREXAMPLE, java_script_enabled=False)
    assert not page.locator("button").first.is_visible()
    page.get_by_text("Markdown for a discussion thread").first.click()
    assert page.locator("textarea").first.is_visible()


def test_the_page_follows_a_dark_theme(site, visit):
    red_of = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4))"
    light, dark = (visit(site / "index.html", color_scheme=scheme).evaluate(red_of) for scheme in ("light", "dark"))
    assert dark < 64 < 192 < light


def test_pictures_are_inline(site, visit):
    for name in ("anon-enum.coercion-coherence", "union.regions-partition", "variant-cast.untagged-size"):
        assert visit(site / f"{name}.html").locator("figure svg rect").count() > 1, name


def test_the_command_on_a_page_reproduces_its_counterexample(site, visit, command):
    words = shlex.split(visit(site / "anon-enum.commutative.html").locator(".command").first.inner_text())
    assert "refuted" in command(*words[1:], cwd=site).stdout
