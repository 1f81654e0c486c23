"""The page check-list/, as a visitor uses it."""

from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

from tests.support.catalogues import one_tariff
from tests.support.commands import TODAY
from tests.support.documents import as_pdf, gas_decision
from tests.support.serving import serving
from tests.support.tables import HEADER, named_sheets

# A first start compiles Python, which takes long on a busy machine.
PATIENCE = 120_000
DECISION_TEXT = gas_decision(one_tariff("0.0500", "2.00", "D1") | one_tariff("0.0400", "4.00", "D2"))
DECISION = ("úrso.pdf", as_pdf(DECISION_TEXT))
TITLE = ["Cenník plynu od 1. 2. 2024 do 31. 12. 2024"]


def own_list(energy="0,0400", name="cenník.xlsx"):
    return name, named_sheets(Plyn=[TITLE, HEADER, ["D1", "1,90", "0,0500"], ["D2", "4,00", energy]])


class ListCheck:
    """Notes every request of the page and of its worker, and every error or dialog."""

    def __init__(self, context, address):
        self.context, self.address = context, address
        self.requests, self.faults = [], []
        self.page = page = context.new_page()
        context.on("request", lambda request: self.requests.append(request))
        page.on("console", lambda message: message.type == "error" and self.faults.append(message.text))
        page.on("pageerror", lambda error: self.faults.append(error))
        page.on("dialog", lambda dialog: self.faults.append(dialog.message))
        self.status = page.get_by_role("status")
        self.lists = page.locator("[data-verdict]")

    def open(self, language="en/", today=TODAY):
        self.set_day(today)
        self.page.goto(f"{self.address}{language}check-list/")
        expect(self.page.locator("#picker")).to_be_visible()
        return self.settled()

    def set_day(self, today):
        self.page.clock.set_fixed_time(f"{today}T10:00:00Z")

    def settled(self):
        expect(self.page.locator("#progress")).to_be_hidden(timeout=PATIENCE)
        return self

    def answered(self):
        expect(self.status).not_to_be_empty(timeout=PATIENCE)
        return self.settled()

    def start_again(self):
        if self.page.locator("#reset").is_visible():
            self.page.locator("#reset").click()
        return self

    def hand_in(self, *files):
        """Each file is a path, or a name and its content."""
        named = [(each.name, each.read_bytes()) if isinstance(each, Path) else each for each in files]
        payloads = [
            {"name": name, "mimeType": "", "buffer": content.encode() if isinstance(content, str) else content}
            for name, content in named
        ]
        self.page.locator("input[type=file][multiple]").set_input_files(payloads)

    def choose(self, *files):
        self.hand_in(*files)
        return self.answered()

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click()
        return self.answered()

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.get_by_role("button", name=name).first.click()
        return started.value.suggested_filename, Path(started.value.path()).read_bytes()

    @property
    def verdicts(self):
        return self.lists.evaluate_all("lists => lists.map(list => list.dataset.verdict)")

    @property
    def roles(self):
        read = "badges => badges.map(badge => [badge.previousSibling.textContent, badge.dataset.role])"
        return dict(self.page.locator("[data-role]").evaluate_all(read))

    @property
    def findings(self):
        """For each list, the rule and the message of each finding."""
        one = "item => [item.dataset.rule, item.querySelector('.message').textContent]"
        found = self.lists.evaluate_all(f"all => all.map(list => [...list.querySelectorAll('[data-rule]')].map({one}))")
        return [sorted(map(tuple, each)) for each in found]


@contextmanager
def list_check_of(browser, site, headers=None, **options):
    options = {"viewport": {"width": 360, "height": 740}, **options}
    with serving(site, headers=headers) as address, browser.new_context(**options) as context:
        yield ListCheck(context, address)
