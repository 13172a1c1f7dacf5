import shutil

import pytest
from playwright.sync_api import sync_playwright

import sumlab
from reports.pages.folder import write_folder
from reports.pages.site import site_files

# Between them these have proofs, tested cells, both kinds of counterexample and every kind of picture.
PROPERTIES = ("commutative", "coercion-coherence", "member-order", "regions-partition", "index-unique", "untagged-size")


@pytest.fixture(scope="session")
def campaign():
    return sumlab.verify(["union", "anon-enum", "variant-cast"], properties=PROPERTIES, examples=60, seed=1)


@pytest.fixture(scope="session")
def site(campaign, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    write_folder(folder, site_files(campaign))
    return folder


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("the pages are tested in `chromium`, which is not on the path")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser):
    """Open a file, offline. A console error, a dialog or a request for anything but a file fails the test."""
    contexts, complaints = {}, []

    def new_page(options):
        page = browser.new_context(
            offline=True, permissions=["clipboard-read", "clipboard-write"], **options
        ).new_page()
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("dialog", lambda dialog: (complaints.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: request.url.startswith("file:") or complaints.append(request.url))
        return page

    def open_file(path, **options):
        if repr(options) not in contexts:
            contexts[repr(options)] = new_page(options)
        contexts[repr(options)].goto(path.as_uri())
        return contexts[repr(options)]

    yield open_file
    for page in contexts.values():
        page.context.close()
    assert complaints == []
