"""Real Chromium. Every test also fails on a console error, a CSP violation or a request to another origin."""

import os
import re
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.configurator import KEY, PATIENCE_MS, Configurator
from tests.support.servers import Service

REPORT_VIOLATIONS = """
addEventListener("securitypolicyviolation", (event) => console.error("CSP violation:", event.violatedDirective));
"""

expect.set_options(timeout=PATIENCE_MS)


# By module, since Playwright holds the thread's event loop until it stops, and other tests may need it.
@pytest.fixture(scope="module")
def profile():
    wanted = os.environ.get("CHROMIUM")
    names = [wanted] if wanted else ["chromium", "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        reason = f"No browser: {' or '.join(names)} was not found. Install Chromium, or set CHROMIUM to its path."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=["--no-proxy-server", "--disable-gpu"])
        context = browser.new_context()
        context.set_default_timeout(PATIENCE_MS)
        context.add_init_script(REPORT_VIOLATIONS)
        # An open tab keeps the window alive between tests, which makes each new tab quicker.
        context.new_page()
        yield context


@pytest.fixture(scope="session")
def locked_service():
    with Service(API_KEYS=KEY) as running:
        yield running


@pytest.fixture
def visit(profile, service):
    """Open an address in a new tab. The page keeps nothing that outlives its tab."""
    pages, faults = [], []

    def note_message(message):
        # Chromium logs every failed API call; those are the page's to handle, and the tests check that it does.
        is_api_call = urlsplit(message.location["url"]).path.startswith("/v1/")
        if message.type == "error" and not (is_api_call and message.text.startswith("Failed to load resource")):
            faults.append(message.text)

    def open_page(address="/", server=service, width=1280):
        def keep_to_origin(route):
            faults.append(f"Request to another origin: {route.request.url}")
            route.abort()

        page = profile.new_page()
        pages.append(page)
        page.set_viewport_size({"width": width, "height": 800})
        page.route(re.compile(f"^(?!{re.escape(server.url)}/)"), keep_to_origin)
        page.on("console", note_message)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(server.url + address.removeprefix(server.url))
        return Configurator(page)

    yield open_page
    for page in pages:
        page.close()
    assert faults == []
