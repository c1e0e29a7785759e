"""Debian's Firefox and WebKitGTK, which Playwright cannot drive, behind one small interface."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import time
from contextlib import ExitStack, closing, contextmanager, suppress

import pytest
import websocket
from selenium import webdriver
from selenium.common.exceptions import WebDriverException
from selenium.webdriver.common.proxy import Proxy
from selenium.webdriver.remote.client_config import ClientConfig
from selenium.webdriver.remote.remote_connection import RemoteConnection

# Only a failure waits so long.
PATIENCE = 120
WIDTH, HEIGHT = 1440, 900
FIREFOX_SETTINGS = {
    # With no names resolved, nothing but an address in figures can be reached.
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "app.normandy.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.region.update.enabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.usage.uploadEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "toolkit.telemetry.unified": False,
    # No test's Python lives long enough to repay the optimising compiler.
    "javascript.options.wasm_optimizingjit": False,
}


class BrowserError(Exception):
    pass


def eventually(attempt, what):
    """The first true value. A program that is starting, or a page that is leaving, may refuse meanwhile."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            if outcome := attempt():
                return outcome
        except (BrowserError, WebDriverException, OSError, json.JSONDecodeError) as error:
            outcome = error
        if time.monotonic() > deadline:
            raise TimeoutError(f"{what}: still {outcome!r} after {PATIENCE} s")
        time.sleep(0.1)


def _require(programs, packages):
    if not all(map(shutil.which, programs)):
        pytest.skip(f"not tested in this browser: apt-get install {packages}")


@contextmanager
def _running(command, home, **variables):
    """A program with a home of its own. It ends with all that it has started."""
    inherited = {name: os.environ[name] for name in ("PATH", "LANG") if name in os.environ}
    environment = {**inherited, "HOME": str(home), "TMPDIR": str(home), "XDG_RUNTIME_DIR": str(home), **variables}
    with (home / f"{command[0]}.log").open("w") as log:
        process = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True)
    try:
        yield process
    finally:
        for ending in (signal.SIGTERM, signal.SIGKILL):
            with suppress(ProcessLookupError):
                os.killpg(process.pid, ending)
            with suppress(subprocess.TimeoutExpired):
                process.wait(10)


def _started(process, attempt, home):
    """What shows a program to be ready. One that dies is not waited for."""

    def while_alive():
        assert process.poll() is None, (home / f"{process.args[0]}.log").read_text(errors="replace")
        return attempt()

    return eventually(while_alive, f"{process.args[0]} starting")


class Tab:
    """An engine adds `visit(url)`, `back()`, `click_at(x, y)` and `_evaluate(expression)`."""

    def value(self, expression):
        return json.loads(self._evaluate(f"JSON.stringify(({expression}) ?? null)"))

    def until(self, expression):
        return eventually(lambda: self.value(expression), expression)

    def click(self, selector):
        """With the pointer, as a reader would. The page scrolls only if the element is out of reach."""
        middle = f"""(() => {{
          const element = document.querySelector({json.dumps(selector)});
          const {{ x, y, width, height }} = element.getClientRects()[0];
          const middle = [Math.round(x + width / 2), Math.round(y + height / 2)];
          if (element.contains(document.elementFromPoint(...middle))) return middle;
          element.scrollIntoView({{ block: "center" }});
        }})()"""
        self.click_at(*self.until(middle))


def _mouse_click(x, y):
    press = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
    return [{"type": "pointer", "id": "mouse", "actions": [{"type": "pointerMove", "x": x, "y": y}, *press]}]


class _FirefoxTab(Tab):
    """Speaks WebDriver BiDi to Firefox itself, since Debian has no geckodriver."""

    def __init__(self, connection):
        self._connection, self._sent = connection, 0
        self._ask("session.new", capabilities={})
        self._context = self._ask("browsingContext.create", type="tab")["context"]
        self._ask("browsingContext.setViewport", context=self._context, viewport={"width": WIDTH, "height": HEIGHT})

    def _ask(self, method, **params):
        self._sent += 1
        self._connection.send(json.dumps({"id": self._sent, "method": method, "params": params}))
        while (reply := json.loads(self._connection.recv())).get("id") != self._sent:
            pass
        if reply["type"] == "error":
            raise BrowserError(f"{method}: {reply['message']}")
        return reply["result"]

    def _evaluate(self, expression):
        reply = self._ask(
            "script.evaluate", expression=expression, target={"context": self._context}, awaitPromise=False
        )
        if reply["type"] == "exception":
            raise BrowserError(reply["exceptionDetails"]["text"])
        return reply["result"]["value"]

    def visit(self, url):
        self._ask("browsingContext.navigate", context=self._context, url=url, wait="none")

    def back(self):
        self._ask("browsingContext.traverseHistory", context=self._context, delta=-1)

    def click_at(self, x, y):
        self._ask("input.performActions", context=self._context, actions=_mouse_click(x, y))


class _WebKitTab(Tab):
    def __init__(self, driver):
        self._driver = driver
        driver.set_window_size(WIDTH, HEIGHT)

    def _evaluate(self, expression):
        return self._driver.execute_script(f"return {expression}")

    def visit(self, url):
        self._driver.get(url)

    def back(self):
        self._driver.back()

    def click_at(self, x, y):
        self._driver.execute("actions", {"actions": _mouse_click(x, y)})


@contextmanager
def firefox(home):
    _require(["firefox-esr"], "firefox-esr")
    settings = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in FIREFOX_SETTINGS.items())
    (home / "user.js").write_text("".join(settings))
    command = ["firefox-esr", "--headless", "--no-remote", "--profile", str(home), "--remote-debugging-port=0"]
    with _running(command, home, MOZ_CRASHREPORTER_DISABLE="1") as process:
        server = _started(process, lambda: json.loads((home / "WebDriverBiDiServer.json").read_text()), home)
        # A socket of our own, so that no proxy is asked.
        link = socket.create_connection(("127.0.0.1", server["ws_port"]), PATIENCE)
        address = f"ws://127.0.0.1:{server['ws_port']}/session"
        with closing(websocket.create_connection(address, PATIENCE, socket=link, suppress_origin=True)) as connection:
            yield _FirefoxTab(connection)


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as holder:
        return holder.getsockname()[1]


def _listens(port):
    with socket.create_connection(("127.0.0.1", port)):
        return True


@contextmanager
def webkit(home):
    _require(["WebKitWebDriver", "Xvfb", "dbus-run-session"], "webkit2gtk-driver xvfb xauth dbus-x11")
    with ExitStack() as running:
        # Xvfb takes a free display, and prints its number.
        command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", f"{WIDTH}x{HEIGHT}x24"]
        screen = running.enter_context(_running(command, home))
        display = _started(screen, lambda: re.search(r"^\d+(?=\n)", (home / "Xvfb.log").read_text(), re.M), home)[0]
        port = _free_port()
        command = ["dbus-run-session", "--", "WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"]
        variables = {"DISPLAY": f":{display}", "NO_AT_BRIDGE": "1", "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        _started(running.enter_context(_running(command, home, **variables)), lambda: _listens(port), home)
        options = webdriver.WebKitGTKOptions()
        options.page_load_strategy = "none"
        client = ClientConfig(f"http://127.0.0.1:{port}", proxy=Proxy({"proxyType": "direct"}), timeout=PATIENCE)
        driver = webdriver.Remote(RemoteConnection(client_config=client), options=options)
        yield _WebKitTab(running.enter_context(driver))
