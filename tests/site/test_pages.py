import html
import re
from urllib.parse import parse_qs, unquote, urljoin, urlsplit

import pytest

from tests.support.catalogues import one_tariff, schedule
from tests.support.known_catalogue import known_catalogue
from tests.support.sites import BASE_URL, build, source_of, words_of


def test_no_link_is_broken_at_any_depth(each_site):
    targets = set()
    for page in each_site.rglob("*.html"):
        name = page.relative_to(each_site).as_posix()
        address = BASE_URL + ("any/depth/at/all/" if page.name == "404.html" else name)
        links = re.findall(r' (?:href|src|action)="([^"]*)"', page.read_text(encoding="utf-8"))
        targets |= {
            urljoin(address, html.unescape(link))
            for link in links
            if not link.startswith("#") and "onclick" not in link
        }
    own = [urlsplit(target) for target in targets if target.startswith("https://ceny.example/")]
    assert len(own) > 100
    for target in own:
        assert target.geturl().startswith(BASE_URL)
        file = each_site / unquote(target.path).removeprefix("/katalog/")
        file = file / "index.html" if target.path.endswith("/") else file
        assert file.is_file(), target.geturl()
        if target.fragment and "=" not in target.fragment:
            assert f'id="{target.fragment}"' in file.read_text(encoding="utf-8"), target.geturl()


@pytest.mark.parametrize(
    ("path", "phrases"),
    [
        ("", ["Dnes táto cena neplatí", "7 dodávateľov", "4 rozhodnutia", "5 cenníkov"]),
        (
            "suppliers/energy-one",
            [
                "4,15 0,0396",
                "0,1059 0,1271 s DPH",
                "1. 1. 2015 – 31. 12. 2016",
                "Už neplatí",
                "Dodávka aj distribúcia",
            ],
        ),
        (
            "en/suppliers/zse-energia",
            [
                "FirmaMiniPlyn",
                "0.03680 0.04416 with VAT",
                "Unverified list",
                "Supply only",
                "above 2,110 up to 17,935 kWh",
            ],
        ),
        (
            "en/decisions/0067-2022-P",
            ["0017/2017/P original decision · not in our catalogue", "0032/2021/P amendment", "Part months (II.11)"],
        ),
        ("en/decisions/0022-2023-P", ['"TO2" and "TO3"', "Regulation 19/2023, § 5", "223/2016"]),
        ("en/decisions/0066-2017-E", ["0.00 0.00 with VAT 41.5221", "may therefore have been amended"]),
        ("en/compare/gas-household/2015", ["€534.96 tariff D2"]),
        ("en/compare/electricity-household/2014", ["rate we do not know: Nuclear fund levy"]),
        ("en/coverage", ["1 Jan 2017 – 31 Dec 2022"]),
        ("en/method", ["independent of ÚRSO and of suppliers", "A language model entered", "23 inferred"]),
    ],
)
def test_what_a_page_says_without_a_script(known_site, path, phrases):
    words = words_of(known_site, path)
    assert [phrase for phrase in phrases if phrase not in words] == []
    assert "In force" not in words


def test_a_page_names_its_addresses_its_file_and_a_way_to_report(tmp_path):
    site = build(known_catalogue(), tmp_path / "site", "--repository", "https://github.com/OWNER/ceny")
    page = source_of(site, "en/decisions/0005-2015-P")
    assert f'<link rel="canonical" href="{BASE_URL}en/decisions/0005-2015-P/">' in page
    assert f'hreflang="sk" href="{BASE_URL}decisions/0005-2015-P/"' in page
    assert "/OWNER/ceny/blob/main/catalogue/suppliers/energy-one/decisions/0005-2015-P.yaml" in page
    assert '<time datetime="2026-06-15">' in page
    report = parse_qs(html.unescape(re.search(r'issues/new\?([^"]+)', page)[1]))
    assert report["page"] == [f"{BASE_URL}en/decisions/0005-2015-P/"]
    assert 'href="https://github.com/OWNER/ceny/' in source_of(site, "for-suppliers")


def test_with_no_repository_no_page_links_to_one(known_site):
    for page in known_site.rglob("*.html"):
        assert not re.search(r'href="(https://github.com/(OWNER|cenostrop)|/blob|/issues)', page.read_text("utf-8"))


def test_every_page_has_a_link_preview_and_leads_to_the_regulator_and_to_help(each_site):
    assert (each_site / "assets/preview.png").read_bytes().startswith(b"\x89PNG")
    for file in each_site.rglob("index.html"):
        page = file.read_text(encoding="utf-8")
        preview = dict(re.findall(r'property="og:(\w+)" content="([^"]+)"', page))
        assert {"title", "description", "site_name"} <= set(preview), file
        assert preview["url"] == BASE_URL + file.relative_to(each_site).as_posix().removesuffix("index.html")
        assert preview["image"] == f"{BASE_URL}assets/preview.png"
        assert ('href="https://www.urso.gov.sk/"' in page, 'help/"' in page) == (True, True)


def test_only_a_fictional_site_says_so_and_asks_not_to_be_indexed_on_every_page(demo_site, real_site):
    for site, is_fictional in ((demo_site, True), (real_site, False)):
        for file in site.rglob("index.html"):
            page = file.read_text(encoding="utf-8")
            said = re.findall("Vymyslené údaje|Fictional data", page)
            assert (len(said) >= 2, 'content="noindex"' in page) == (is_fictional, is_fictional), file


def test_a_market_with_no_data_is_offered_nowhere(known_site, demo_site):
    for path in ("en", "en/compare", "en/trends", "en/suppliers", "en/open-data"):
        assert "social services" not in words_of(known_site, path)
    assert not (known_site / "trends/electricity-social-services").exists()
    assert "Electricity for social services" in words_of(demo_site, "en/compare")


def test_a_gap_stays_a_gap_and_a_change_of_cover_is_marked(known_site):
    chart = source_of(known_site, "suppliers/energy-one").partition('class="plot"')[2].partition("</svg>")[0]
    # 2015–2016 and 2023 on an axis of nine years.
    assert sorted(re.findall(r'class="approved-maximum" x1="(\d+)[^>]*x2="(\d+)', chart)) == [
        ("0", "22"),
        ("88", "100"),
    ]
    assert re.findall(r'class="mark" x1="(\d+)', chart) == ["88"]


def test_a_list_stands_beside_each_maximum_and_each_vat_of_its_days(fictional, tmp_path):
    fictional.decision(
        "0001/2024/P", "2024-01-01", "2025-12-31", schedules=[schedule(one_tariff("50", "4.00"), unit="EUR/MWh")]
    )
    fictional.decision("0002/2026/P", "2026-07-01", "2026-12-31")
    fictional.price_list("a", one_tariff("0.0400", "3.00"), "2024-01-01", "2025-12-31")
    site = build(fictional.root, tmp_path / "site")
    words = words_of(site, "en/suppliers/vzor/a")
    assert "Verified list" in words
    fee, energy = "3.00 maximum 4.00 1.00 under it (25.0%)", "0.0400 maximum 0.050 0.0100 under it (20.0%)"
    assert f"{fee} 3.60 with VAT {energy} 0.0480 with VAT" in words
    assert f"{fee} 3.69 with VAT {energy} 0.0492 with VAT" in words
    assert "1 Jul 2026 – 31 Dec 2026 Approved maximum Not yet in force" in words_of(site, "en/compare")


def test_each_band_stands_beside_the_maximum_that_holds_it_and_the_margin_is_summed_up(fictional, tmp_path):
    fictional.decision("0001/2020/E", tariffs=one_tariff("0.10", "1.00", "DD3"))
    fictional.price_list("a", one_tariff({"VT": "0.10", "NT": "0.06"}, "1.00", "DD3"), commodity="electricity")
    site = build(fictional.root, tmp_path / "site")
    words = words_of(site, "en/suppliers/vzor/a")
    assert "VT 0.10 maximum 0.10 at the maximum 0.1200 with VAT NT 0.06 maximum 0.10 0.04 under it (40.0%)" in words
    assert "Energy costs 0.0% to 40.0% less than its maximums" in words_of(site, "en/suppliers/vzor")


@pytest.mark.parametrize("repository", [None, "https://gitlab.example/ceny", "https://github.com/vzor/ceny"])
def test_a_placeholder_in_a_command_is_explained(fictional, tmp_path, repository):
    site = build(fictional.root, tmp_path / "site", *(["--repository", repository] if repository else []))
    for path, explanation in (("en/for-suppliers", "replace OWNER"), ("for-suppliers", "Slovo OWNER")):
        words = words_of(site, path)
        placeholders = {None: 2, "https://gitlab.example/ceny": 1}.get(repository, 0)
        assert (words.count("OWNER/cenostrop"), words.count(explanation)) == (placeholders, placeholders)
        assert "uses: https" not in words


def test_no_amount_can_break_across_lines(real_site):
    for file in real_site.rglob("index.html"):
        main = file.read_text(encoding="utf-8").partition("<main")[2].partition("</main>")[0]
        text = re.sub(r"<script.*?</script>|<[^>]+>", "|", main, flags=re.DOTALL)
        assert re.findall(r".{0,20}\d[ \n](?:\d{3}(?![\d/])|€|%|[kM]Wh)", text) == [], file
    assert "1\u00a0930\u00a0€" in source_of(real_site, "help")


def test_codes_that_count_up_and_cost_the_same_share_a_row(known_site):
    assert "DD1 až DD8 0,75 0,90 s DPH 59,9083" in words_of(known_site, "suppliers/magna-energia")


def test_a_citation_does_not_break_across_lines_and_a_misreading_is_never_shown(known_site):
    page = source_of(known_site, "decisions/0022-2023-P")
    assert "č.\u00a019/2023\u00a0Z.\u00a0z., §\u00a01" in page
    assert "7O2" not in page


@pytest.mark.parametrize(("last", "shown"), [("2020-12-31", "€417.60"), ("2020-12-30", "€537.60")])
def test_only_a_list_for_the_whole_year_takes_the_maximums_place_in_a_comparison(fictional, tmp_path, last, shown):
    # (48 + 10000 × 0.03) × 1.2, or at the maximum (48 + 10000 × 0.04) × 1.2.
    fictional.decision()
    fictional.price_list("a", one_tariff("0.03"), last=last)
    words = words_of(build(fictional.root, tmp_path / "site"), "en/compare/gas-household/2020")
    assert [total for total in ("€417.60", "€537.60") if total in words] == [shown]


def test_equal_prices_each_keep_their_own_digits(fictional, tmp_path):
    tariffs = one_tariff("0.04", "1.5", "D1") | one_tariff("0.040000", "1.500") | one_tariff("0.0000001", "1e3", "D3")
    fictional.decision(tariffs=tariffs)
    words = words_of(build(fictional.root, tmp_path / "site"), "en/decisions/0001-2020-P")
    assert "D1 1.50 1.80 with VAT 0.04 0.0480 with VAT" in words
    assert "D2 1.50 1.80 with VAT 0.040000 0.048000 with VAT" in words
    assert "D3 1,000.00 1,200.00 with VAT 0.0000001 0.0000001 with VAT" in words


def test_the_catalogues_text_stays_text_and_keeps_its_numbers(crowded_site):
    for path in ("suppliers/zly", "suppliers/zly/b-cennik-1", "decisions/0999-2026-E", "suppliers", "coverage"):
        page = source_of(crowded_site, path)
        assert "&lt;script&gt;" in page
        assert not re.search(r"<script>alert|<img src=x|javascript:|elsewhere.example/b.png\"[^>]*/>|'onclick", page)
    assert "4. Prvý bod. 7. Druhý bod platí do 31. decembra." in words_of(crowded_site, "decisions/0999-2026-E")


def test_a_catalogue_with_no_prices_still_builds(fictional, tmp_path):
    assert "We hold no prices of this supplier" in words_of(
        build(fictional.root, tmp_path / "site"), "en/suppliers/vzor"
    )
