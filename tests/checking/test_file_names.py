"""One name that Windows cannot check out would stop every supplier who works there."""

import shutil

import pytest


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
