"""The action's scripts on runners that this machine is not, with stand-ins that print what they are asked to do."""

import pytest

from tests.support.action import ACTION, Runner
from tests.support.paths import ROOT

# Makes a virtual environment whose programs print their library path, name and arguments, one on each line.
PYTHON = """#!/bin/bash
[[ "$LD_LIBRARY_PATH" == {libraries}* ]] || exit 127
mkdir -p "$4/{programs}"
for name in pip cenostrop; do
  printf '#!/bin/bash\\nprintf "%%s\\\\n" "$LD_LIBRARY_PATH" "${{0##*/}}" "$@"' > "$4/{programs}/$name"
  chmod +x "$4/{programs}/$name"
done
"""


def runner_with(folder, python, programs, libraries=""):
    runner = Runner(folder)
    runner.python = folder / python
    runner.python.parent.mkdir(parents=True)
    runner.python.write_text(PYTHON.format(programs=programs, libraries=libraries))
    runner.python.chmod(0o755)
    return runner


@pytest.fixture
def windows(tmp_path):
    runner = runner_with(tmp_path, "x64/python.exe", "Scripts")
    assert runner.step("Install Cenostrop").stdout.splitlines()[1:3] == ["pip", "install"]
    return runner


def test_on_windows_the_programs_are_in_scripts(windows):
    assert windows.check(files="a.xlsx\r\nb c.xlsx\r\n", sheet="Plyn 2027\n--help", lang="sk").stdout.splitlines()[
        1:
    ] == [
        *("cenostrop", "check", "--format", "github", "--catalogue", str(ROOT / "catalogue")),
        *("--lang=sk", "--sheet=Plyn 2027", "--sheet=--help", "--", "a.xlsx", "b c.xlsx"),
    ]


def test_the_guide_is_passed_on_as_text(windows):
    assert "--guide=náš $(x).yaml" in windows.check(files="a.xlsx", guide="náš $(x).yaml").stdout.splitlines()


def test_in_a_container_python_is_told_where_its_library_is(tmp_path):
    libraries = tmp_path / "x64/lib"
    runner = runner_with(tmp_path, "x64/bin/python", "bin", libraries)
    libraries.mkdir()
    (libraries / "libpython3.11.so.1.0").touch()
    for done in (runner.step("Install Cenostrop"), runner.check(files="a.xlsx")):
        assert (done.returncode, done.stdout.startswith(str(libraries))) == (0, True)


@pytest.mark.parametrize(
    ("given", "passed"),
    [
        ("od ÚRSO", ["od ÚRSO/a 1.PDF", "od ÚRSO/b.yaml"]),
        ("od ÚRSO/*.yaml\nod ÚRSO/a 1.PDF", ["od ÚRSO/b.yaml", "od ÚRSO/a 1.PDF"]),
        ("od ÚRSO/*.none\nempty", ["od ÚRSO/*.none", "empty"]),
        ("$(touch made)\n--help", ["$(touch made)", "--help"]),
    ],
)
def test_decisions_are_files_folders_or_globs(windows, given, passed):
    for folder in ("od ÚRSO", "empty"):
        (windows.workspace / folder).mkdir()
    for name in ("a 1.PDF", "b.yaml", "README.md"):
        (windows.workspace / "od ÚRSO" / name).touch()
    arguments = windows.check(files="a.xlsx", decisions=given).stdout.splitlines()
    assert [each.removeprefix("--decision=") for each in arguments if each.startswith("--decision=")] == passed
    assert not (windows.workspace / "made").exists()


def test_every_input_is_documented_and_reaches_the_script():
    page = (ROOT / "docs/ci.md").read_text(encoding="utf-8")
    script = (ROOT / ".github/actions/check/check.sh").read_text()
    for name in ACTION["inputs"]:
        variable = "INPUT_" + name.upper().replace("-", "_")
        assert ACTION["runs"]["steps"][-1]["env"][variable] == f"${{{{ inputs.{name} }}}}"
        assert (f"`{name}`" in page, variable in script) == (True, True), name
