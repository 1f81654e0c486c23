"""The folder of a build's own files is named after all that they are made from, and after nothing else."""

import re
import shutil
from datetime import date

import pytest

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.site import stamp
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.context import Site
from tests.support.paths import REAL_CATALOGUE, ROOT
from tests.support.sites import own_files


def folder_of(root, today=date(2026, 6, 15)):
    return stamp.build_folder_of(Site(OpenCatalogue(root, today).validate().catalogue, BaseUrl.parse("/"), today))


@pytest.fixture
def copy(tmp_path, monkeypatch):
    monkeypatch.setattr(stamp, "TEMPLATES", shutil.copytree(ROOT / "templates", tmp_path / "templates"))
    return shutil.copytree(REAL_CATALOGUE, tmp_path / "catalogue")


def test_it_does_not_depend_on_where_the_sources_lie(copy, monkeypatch):
    of_the_copy = folder_of(copy)
    monkeypatch.undo()
    assert folder_of(REAL_CATALOGUE) == of_the_copy


def test_another_day_is_another_build(copy):
    assert folder_of(copy) != folder_of(copy, date(2026, 6, 16))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("catalogue/taxes.yaml", "percent: 20", "percent: 21"),
        ("catalogue/suppliers/energy-one/decisions/0005-2015-P.yaml", "4.15", "4.16"),
        ("templates/assets/lib/days.js", "export", "export "),
        ("templates/text/sk/failures.yaml", "Obnovte", "Načítajte"),
    ],
)
def test_an_edit_is_another_build(copy, name, old, new):
    before, file = folder_of(copy), copy.parent / name
    file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert folder_of(copy) != before


def test_every_page_takes_its_modules_and_style_from_its_own_build(real_site):
    folder = f"/build/{own_files(real_site).name}/"
    for page in real_site.rglob("*.html"):
        linked = re.findall(r'(?:type="module" src|rel="stylesheet" href)="([^"]+)"', page.read_text(encoding="utf-8"))
        assert len(linked) >= 2
        assert [address for address in linked if folder not in address] == [], page
