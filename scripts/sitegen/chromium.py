"""How the benchmarks and the browser tests start Chromium."""

import shutil
from typing import Any

# Each new window would load pages for its own address bar, which costs more than the page under test.
_WINDOW_PAGES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI"
# Chromium reads only the last such list, so what Playwright would disable is named again.
_INTERFERING = (
    "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,"
    "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,Translate"
)
_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    f"--disable-features={_WINDOW_PAGES},{_INTERFERING}",
)


def launch_settings(*flags: str) -> dict[str, Any]:
    """Playwright's arguments for the Chromium on the path, or failing that for its own."""
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    return {"executable_path": found, "args": [*_FLAGS, *flags]}
