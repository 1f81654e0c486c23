"""`serve` without its watcher: each edit is handed over as the watcher would."""

import http.client
import shutil
import threading
from datetime import date

import pytest

from site_builder._internal.checking.catalogue import opening
from site_builder._internal.cli.common import tell
from site_builder._internal.site.output import MARKER
from site_builder._internal.site.serving.live_site import LiveSite
from site_builder._internal.site.serving.preview import Preview
from tests.benchmarks.national import fictional_ico, generate
from tests.support.catalogues import OTHER_ICO, one_tariff
from tests.support.commands import TODAY, run


class Served:
    def __init__(self, root, server):
        self.root, self.server = root, server
        self.live = LiveSite(root, date.fromisoformat(TODAY), server, tell, print)
        self.edited()

    def edited(self, *paths):
        self.live.update(paths)
        return self.server.findings

    def replace(self, path, old, new):
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        return self.edited(path)

    def settled(self):
        for _ in list(self.root.glob("suppliers/*")):
            self.edited()
        return self.server.findings

    def get(self, path, method="GET"):
        connection = http.client.HTTPConnection(*self.server.server_address)
        connection.request(method, path)
        with connection.getresponse() as response:
            return response.status, response.headers, response.read()

    def unlike_a_build(self, out):
        assert run("build", "--catalogue", self.root, "--out", out, "--base-url", self.server.address).status == 0
        built = {path.relative_to(out).as_posix(): path for path in out.rglob("*") if path.is_file()}
        return [name for name, path in built.items() if self.server.files(name) != path.read_bytes()]


@pytest.fixture
def serve():
    with Preview(None, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield lambda root: Served(root, server)
        server.shutdown()


def test_after_edits_every_file_is_as_build_writes_it(serve, tmp_path):
    served = serve(root := generate(tmp_path / "catalogue", 3))
    assert {served.get(path)[0] for path in ("/", "/compare/", "/suppliers/vzor-0001/", "/suppliers/vzor-0002/")} == {
        200
    }
    served.replace(root / "suppliers/vzor-0001/supplier.yaml", "s.r.o.", "a.s.")
    shutil.rmtree(root / "suppliers/vzor-0002")
    (removed := min(root.glob("suppliers/vzor-0000/price-lists/*"))).unlink()
    assert served.edited(root / "suppliers/vzor-0002", removed) == ""
    assert served.unlike_a_build(tmp_path / "site") == [MARKER]
    assert served.get("/suppliers/vzor-0002/")[0] == 404


def test_an_edit_to_the_taxes_reaches_what_was_worked_out_before(serve, fictional, tmp_path):
    fictional.decision()
    served = serve(fictional.root)
    assert served.unlike_a_build(tmp_path / "site") == [MARKER]
    assert served.replace(fictional.root / "taxes.yaml", "percent: 20", "percent: 21") == ""
    assert served.unlike_a_build(tmp_path / "site") == [MARKER]


def test_a_fault_in_a_network_stays_while_a_supplier_is_edited(serve, tmp_path):
    served = serve(root := generate(tmp_path / "catalogue", 1))
    network = min(root.glob("networks/*/network.yaml"))
    assert "unknown-key" in served.replace(network, "commodity:", "comodity:")
    assert "unknown-key" in served.replace(root / "suppliers/vzor-0000/supplier.yaml", "s.r.o.", "a.s.")
    assert served.replace(network, "comodity:", "commodity:") == ""


def test_only_the_edited_supplier_is_read_again(serve, tmp_path, monkeypatch):
    served = serve(root := generate(tmp_path / "catalogue", 3))
    read, check = [], opening.check_supplier
    monkeypatch.setattr(opening, "check_supplier", lambda *given: read.append(given[1].name) or check(*given))
    served.replace(root / "suppliers/vzor-0001/supplier.yaml", "s.r.o.", "a.s.")
    assert read == ["vzor-0001"]


def test_a_tax_that_makes_a_distant_list_wrong_brings_the_last_good_site_back(serve, fictional):
    for number in range(1, 6):
        fictional.supplier(f"a-{number}", fictional_ico(number + 10))
    fictional.decision()
    fictional.price_list(tariffs=one_tariff("0.0400", with_vat={"monthly_fee": "4.80", "energy": "0.0480"}))
    served = serve(fictional.root)
    good = served.server.files("api/v1/taxes.json")
    assert served.replace(fictional.root / "taxes.yaml", "percent: 20", "percent: 10") == ""
    assert served.server.files("api/v1/taxes.json") != good
    errors = [line for line in run("validate", *fictional.option).out.splitlines() if ": error " in line]
    assert served.settled().splitlines() == errors != []
    assert served.server.files("api/v1/taxes.json") == good
    assert served.replace(fictional.root / "taxes.yaml", "percent: 10", "percent: 20") + served.settled() == ""


def test_a_fault_that_comes_and_goes_with_another_suppliers_file(serve, fictional):
    fictional.supplier("other", OTHER_ICO)
    fictional.price_list(decision="0001/2020/P")
    served = serve(fictional.root)
    decision = fictional.decision(slug="other", supplier=OTHER_ICO)
    assert "wrong-decision" in served.edited(decision)
    decision.unlink()
    assert served.edited(decision) == ""


def test_a_file_that_is_no_part_of_the_catalogue_reloads_nothing(serve, fictional):
    served = serve(fictional.root)
    served.edited(fictional.write("serve.log", "Built the site."))
    assert served.server.builds == 1


def test_it_starts_on_a_catalogue_that_cannot_be_read(serve, fictional):
    settings = fictional.root / "catalogue.yaml"
    text = settings.read_text(encoding="utf-8")
    settings.write_text("format: 99\n")
    served = serve(fictional.root)
    assert ("Upgrade" in served.server.findings, served.get("/")[0]) == (True, 404)
    settings.write_text(text, encoding="utf-8")
    assert (served.edited(settings), served.get("/")[0]) == ("", 200)


def test_media_types_do_not_come_from_the_system(serve, fictional, tmp_path, monkeypatch):
    monkeypatch.setattr("mimetypes.guess_type", lambda *_: ("text/plain", None))
    fictional.decision()
    served = serve(fictional.root)
    assert run("build", *fictional.option, "--out", tmp_path / "site").status == 0
    one_of_each = {path.suffix: path.relative_to(tmp_path / "site") for path in (tmp_path / "site").rglob("?*.*")}
    kinds = {
        suffix: served.get(f"/{name.as_posix()}", "HEAD")[1].get_content_type()
        for suffix, name in one_of_each.items()
        if "pagefind" not in name.parts or suffix in (".js", ".json")
    }
    assert (kinds[".js"], kinds[".css"], kinds[".svg"]) == ("text/javascript", "text/css", "image/svg+xml")
    assert "application/octet-stream" not in kinds.values()


def test_addresses_are_answered_as_a_static_host_would(serve, fictional):
    served = serve(fictional.root)
    status, headers, _ = served.get("/en/suppliers?a=1")
    assert (status, headers["Location"]) == (301, "/en/suppliers/?a=1")
    assert served.get("/en/suppliers/index.html")[0] == 200
    assert {served.get(path)[0] for path in ("/none/", "/assets/none.js", "/../catalogue.yaml", "/%00")} == {404}


def test_a_preview_of_a_folder_serves_that_folder_alone(tmp_path):
    (tmp_path / "site").mkdir()
    for name in ("site/in.txt", "out.txt"):
        (tmp_path / name).write_text("text")
    with Preview(tmp_path / "site", 0) as server:
        names = ("in.txt", "../out.txt", str(tmp_path / "out.txt"))
        assert list(map(server.files, names)) == [b"text", None, None]
