"""Real Chromium, and a page in it that fails its test when anything goes wrong behind the scenes."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from tests.web.running import PATIENCE, serving

QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
QUIET += ["--disable-component-update", "--disable-sync"]

# No page is drawn before its script has run. Playwright's clicks wait for that, but it would fill in a field unseen.
DISABLED_WHILE_LOADING = """{
  const parsing = new MutationObserver(() => document.documentElement?.setAttribute("aria-disabled", "true"));
  parsing.observe(document, { childList: true });
  document.addEventListener("DOMContentLoaded", () => {
    parsing.disconnect();
    document.documentElement.removeAttribute("aria-disabled");
  });
}"""

expect.set_options(timeout=PATIENCE * 1000)


@contextmanager
def chromium():
    path = shutil.which("chromium")
    assert path, "these tests need chromium on PATH; scripts/test installs it"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@contextmanager
def watched(browser, address, width=1366, height=768):
    """A script's error, a breach of the content policy or a request to another address fails the test."""
    page, faults = browser.new_page(base_url=address, viewport={"width": width, "height": height}), []
    page.set_default_timeout(PATIENCE * 1000)
    page.add_init_script(DISABLED_WHILE_LOADING)
    page.on("pageerror", lambda failure: faults.append(str(failure)))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    page.on("request", lambda request: address not in request.url and faults.append(request.url))
    yield page
    page.close()
    assert faults == []


@contextmanager
def workbench(browser, shop):
    """A server of its own, on a tablet."""
    with serving(shop) as (address, _), watched(browser, address, 820, 1100) as page:
        yield page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
