"""Firefox and WebKit as Debian ships them. Playwright drives only its own builds of these."""

import os
import shutil
import subprocess
import time
from contextlib import contextmanager

import pytest
from marionette_driver.errors import JavascriptException
from marionette_driver.marionette import Marionette
from selenium.common import NoSuchFrameException
from selenium.webdriver import WebKitGTK, WebKitGTKService

from tests.system_tools import firefox_on_path, has_webkit

_PATIENCE_SECONDS = 40
# Any free port, and no way to another host.
_FIREFOX_SETTINGS = """
user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
"""


def eventually(read, is_right=bool, seconds=_PATIENCE_SECONDS):
    deadline = time.monotonic() + seconds
    while not is_right(value := read()):
        assert time.monotonic() < deadline, f"It stayed {value!r}"
        time.sleep(0.1)
    return value


class Visitor:
    """What both drivers do alike."""

    def __init__(self, driver, navigate):
        self.driver, self.go = driver, navigate

    def evaluate(self, expression):
        return self.driver.execute_script(f"return {expression}")

    def _peek(self, expression):
        """None while one page gives way to the next, which ends any script in it."""
        try:
            return self.evaluate(expression)
        except (NoSuchFrameException, JavascriptException):
            return None

    def text_of(self, selector):
        return " ".join((self._peek(f"document.querySelector({selector!r})?.innerText") or "").split())

    def sees(self, selector, words, seconds=_PATIENCE_SECONDS):
        eventually(lambda: self.text_of(selector), lambda text: words in text, seconds)

    def click(self, selector):
        self._shown(selector).click()

    def type(self, selector, text):
        field = self._shown(selector)
        self.evaluate(f"document.querySelector({selector!r}).select()")
        field.send_keys(text)

    def paste(self, selector, text):
        pasting = "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new InputEvent('input'))"
        arguments = (self._shown(selector), text)
        # Marionette takes a script's arguments together, and Selenium one by one.
        self.driver.execute_script(pasting, *([arguments] if isinstance(self.driver, Marionette) else arguments))

    def choose(self, selector, path):
        self._shown(selector).send_keys(str(path))

    def _shown(self, selector):
        eventually(lambda: self._peek(f"document.querySelector({selector!r})?.getClientRects().length"))
        # In the middle, no bar that sticks to an edge covers it.
        self.evaluate(f"document.querySelector({selector!r}).scrollIntoView({{block: 'center', behavior: 'instant'}})")
        return self.driver.find_element("css selector", selector)


@contextmanager
def _running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def _at_home_in(folder):
    """An environment that keeps a browser's settings and caches out of the user's own."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
    return inherited | {"HOME": str(folder)}


@contextmanager
def firefox(folder):
    if not (program := firefox_on_path()):
        pytest.skip("Firefox is not installed")
    (folder / "user.js").write_text(_FIREFOX_SETTINGS)
    port_file = folder / "MarionetteActivePort"
    with _running([program, "--headless", "--marionette", "--no-remote", "--profile", folder], env=_at_home_in(folder)):
        driver = Marionette(port=int(eventually(lambda: port_file.exists() and port_file.read_text())))
        driver.start_session()
        try:
            yield Visitor(driver, driver.navigate)
        finally:
            driver.delete_session()


@contextmanager
def webkit(folder):
    if not has_webkit():
        pytest.skip("WebKitWebDriver or Xvfb is not installed")
    # WebKitGTK has no headless mode. Xvfb prints the number of the display that it found free.
    with _running(["Xvfb", "-displayfd", "1", "-screen", "0", "1400x1200x24"], stdout=subprocess.PIPE) as screen:
        display = {"DISPLAY": f":{int(screen.stdout.readline())}", "GDK_BACKEND": "x11"}
        service = WebKitGTKService(shutil.which("WebKitWebDriver"), env=_at_home_in(folder) | display)
        with WebKitGTK(service=service) as driver:
            yield Visitor(driver, driver.get)
