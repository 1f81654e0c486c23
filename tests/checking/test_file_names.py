"""One name that Windows cannot check out would stop every supplier who works there."""

import shutil

import pytest

from tests.support.catalogues import one_tariff


def refused(fictional):
    return [each["path"] for each in fictional.validate().findings if "Windows" in each["message"]]


@pytest.mark.parametrize("name", ["con", "aux", "nul", "prn", "com1", "lpt9"])
@pytest.mark.parametrize("folder", ["suppliers/vzor", "networks/zsd"])
def test_a_companys_folder_is_not_named_after_a_device(fictional, folder, name):
    moved = shutil.move(fictional.root / folder, (fictional.root / folder).with_name(name))
    assert (refused(fictional), fictional.validate().status) == ([moved.as_posix()], 1)


@pytest.mark.parametrize("name", ["aux", "NUL", "Con.2020", "com1 "])
def test_nor_is_a_file(fictional, name):
    tariffs = fictional.write(f"networks/zsd/tariffs/{name}.yaml", "")
    assert refused(fictional) == [tariffs.as_posix()]
    assert fictional.price_list(name).as_posix() in refused(fictional)


@pytest.mark.parametrize("name", ["conex", "con-energia", "falcon", "com10", "com"])
def test_a_name_that_only_resembles_one_will_do(fictional, name):
    fictional.price_list(name)
    shutil.move(fictional.root / "suppliers/vzor", fictional.root / "suppliers" / name)
    assert fictional.validate().status == 0


@pytest.mark.parametrize("character", '<>:"?*|\\\t')
def test_no_name_has_a_character_that_windows_forbids(fictional, character):
    files = [fictional.write(f"networks/zsd/tariffs/a{character}.yaml", ""), fictional.price_list(f"a{character}")]
    assert refused(fictional) == [file.as_posix() for file in files]
    files[0].unlink()
    assert fictional.validate().status == 1


def test_a_catalogue_that_a_release_stored_with_such_a_name_still_opens(fictional):
    fictional.write("catalogue.yaml", "format: 2\n")
    fictional.decision()
    fictional.price_list("2020?", one_tariff("0.0401"))
    assert fictional.validate().rules == ["file-name", "over-maximum"]
    fictional.price_list("2020?")
    assert fictional.validate().status == 0
