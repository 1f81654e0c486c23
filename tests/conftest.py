import compileall
from datetime import date

import pytest
from hypothesis import HealthCheck, settings

from tests.invented.demo import generate_demo
from tests.support.catalogues import FictionalCatalogue
from tests.support.commands import TODAY, check_file, run
from tests.support.known_catalogue import known_catalogue
from tests.support.paths import REAL_CATALOGUE, ROOT, SHIPPED_CATALOGUE
from tests.support.sites import build, crowded_catalogue

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionstart():
    # Commands are timed as an installed package runs them, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(ROOT / "site_builder", quiet=1)


@pytest.fixture(autouse=True)
def _outside_a_workflow(monkeypatch):
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)


@pytest.fixture
def fictional(tmp_path):
    """A catalogue with the real taxes and caps, and one invented supplier with no decisions yet."""
    return FictionalCatalogue(tmp_path / "catalogue")


@pytest.fixture
def check(tmp_path):
    """Writes a list and checks it, against the known real files unless the options name another."""

    def write_and_check(content, *options, name="list.yaml"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return check_file(path, *options)

    return write_and_check


@pytest.fixture(scope="session")
def known_site(tmp_path_factory):
    return build(known_catalogue(), tmp_path_factory.mktemp("known") / "site")


@pytest.fixture(scope="session")
def runtime():
    """The folder that `make runtime` fills, fetched here if that has not run."""
    ran = run("runtime", "--out", ROOT / "_runtime")
    assert ran.status == 0, ran.err
    return ROOT / "_runtime"


@pytest.fixture(scope="session")
def runtime_site(tmp_path_factory, runtime):
    """As known_site, with the browser's Python and PDF reader."""
    return build(known_catalogue(), tmp_path_factory.mktemp("runtime") / "site", "--runtime", runtime)


@pytest.fixture(scope="session")
def real_site(tmp_path_factory):
    return build(REAL_CATALOGUE, tmp_path_factory.mktemp("real") / "site")


@pytest.fixture(scope="session")
def shipped_site(tmp_path_factory):
    return build(SHIPPED_CATALOGUE, tmp_path_factory.mktemp("shipped") / "site")


@pytest.fixture(scope="session")
def crowded_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("crowded")
    return build(crowded_catalogue(folder / "catalogue"), folder / "site")


@pytest.fixture(scope="session")
def demo_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    return build(generate_demo(folder / "catalogue", date.fromisoformat(TODAY)), folder / "site")


@pytest.fixture(params=["shipped_site", "crowded_site", "demo_site"])
def each_site(request):
    return request.getfixturevalue(request.param)
