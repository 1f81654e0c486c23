import re
import subprocess
import sys

from playwright.sync_api import expect

from tests.support.catalogues import one_tariff


def test_serve_reloads_on_a_change_and_keeps_the_last_good_site(browser, fictional):
    fictional.decision(tariffs=one_tariff("0.0411"))
    command = [sys.executable, "-m", "site_builder", "serve", "--port", "0", *fictional.option]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server,
        browser.new_context() as context,
    ):
        try:
            address = next(
                found[0] for line in server.stderr if (found := re.search(r"http://127\.0\.0\.1:\d+/", line))
            )
            page = context.new_page()
            page.goto(address + "en/decisions/0001-2020-P/")
            prices, findings = page.locator(".prices"), page.locator("#preview-findings")
            expect(prices).to_contain_text("0.0411")
            fictional.decision(tariffs=one_tariff("<b>dear"))
            expect(findings).to_contain_text('"<b>dear" is not a number')
            page.reload()
            expect(prices).to_contain_text("0.0411")
            fictional.decision(tariffs=one_tariff("0.0422"))
            expect(prices).to_contain_text("0.0422")
            expect(findings).to_have_count(0)
            assert page.goto(address + "no/such/page/").status == 404
        finally:
            server.terminate()
        assert server.wait() == 0
        assert "error bad-value" in server.stdout.read()
