"""The page as a user finds their way round it: by labels and roles."""

import csv
import io

from playwright.sync_api import expect

from tests.support.servers import eventually

KEY = "a-key-for-the-browser-tests"
MARKUP = '<img src=x onerror="alert(1)"><b id=injected>TK20'
PATIENCE_MS = 20_000
AXIS_ROUTE = "**/v1/calculations/axis"


class Configurator:
    def __init__(self, page):
        self.page = page
        self.view = page.locator(".view:visible")
        self.result = self.view.get_by_role("region", name="Result")
        self.status = self.view.get_by_role("status")
        self.title = self.result.get_by_role("heading").first

    def field(self, label):
        return self.view.get_by_label(label, exact=True).and_(self.page.locator("input, select"))

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def settle(self):
        expect(self.result).to_have_attribute("aria-busy", "false")

    def enter(self, values):
        for label, value in values.items():
            field = self.field(label)
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(label=value)
            else:
                field.fill(value)
        self.settle()

    def switch_to(self, system):
        self.page.get_by_role("radio", name=system).check()
        self.settle()

    def go_to(self, task):
        self.page.get_by_role("link", name=task, exact=True).click()
        expect(self.view.get_by_role("heading", level=1)).to_have_text(task)
        self.settle()

    def choose_file(self, text, name="bill.csv"):
        self.field("Bill file").set_input_files({"name": name, "mimeType": "text/csv", "buffer": text.encode()})

    def fact(self, label):
        return self.result.locator(f'dt:text-is("{label}") + dd').first

    def rows(self, table):
        rows = self.result.get_by_role("table", name=table, exact=True).locator("tbody tr")
        return rows.evaluate_all("rows => rows.map(row => [...row.cells].map(cell => cell.innerText.trim()))")

    def download(self, button):
        with self.page.expect_download() as download:
            self.button(button).first.click()
        return download.value

    def download_csv(self):
        text = self.download("Download CSV").path().read_text("utf-8-sig")
        return list(csv.DictReader(io.StringIO(text)))

    def hold(self, pattern):
        """Keep the next such request from the service until the test lets it go."""
        held = []
        self.page.route(pattern, lambda route: held.append(route), times=1)
        return held

    def let_go(self, held):
        # Any call to the browser lets Playwright run the route's handler.
        eventually(lambda: self.page.title() and held)[0].continue_()
