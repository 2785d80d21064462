"""Runs a notebook in Jupyter Notebook on the loopback address, in a Chromium that can resolve no host.

Usage: jupyter_in_browser.py NOTEBOOK [SCREENSHOT.png]    from the project's folder
"""

import json
import os
import secrets
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from browser import assert_figures_drawn, chromium, requests_outside, wait_for
from checks import Checks

CODE_CELLS = "Jupyter.notebook.get_cells().filter(cell => cell.cell_type === 'code')"


def address_of(runtime: Path) -> str:
    for _ in range(240):
        for path in runtime.glob("nbserver-*.json"):
            if text := path.read_text(encoding="utf-8"):
                return json.loads(text)["url"]
        time.sleep(0.5)
    raise TimeoutError("Jupyter did not start")


def check(address: str, token: str) -> None:
    with chromium() as driver:
        driver.get(f"{address}notebooks/{sys.argv[1]}?token={token}")
        wait_for(driver, "return window.Jupyter?.notebook?._fully_loaded && Jupyter.notebook.kernel?.info_reply?.language_info")
        driver.execute_script("""
            Jupyter.notebook.save_notebook = Jupyter.notebook.save_checkpoint = () => Promise.resolve();
            Jupyter.notebook.execute_all_cells();""")
        wait_for(driver, f"return {CODE_CELLS}.every(cell => typeof cell.input_prompt_number === 'number')", seconds=600)
        wait_for(driver, "return document.querySelector('.weeds-figure')")
        assert_figures_drawn(driver)
        for what, selector in [("table", ".weeds-table td"), ("claim", ".weeds-badge"), ("equation", ".MathJax")]:
            wait_for(driver, f"return /* a visible {what} */ document.querySelector('{selector}')?.offsetHeight > 0")
        problems = driver.execute_script("return [...document.querySelectorAll('.output_error, .output_stderr')].map(e => e.textContent)")
        assert not problems, problems
        requests = requests_outside(driver, "http://127.0.0.1:")  # Jupyter, and the kernel on a port of its own.
        assert not requests, requests
        if len(sys.argv) > 2:
            driver.set_window_size(1200, 3000)
            driver.execute_script("document.querySelector('.weeds-figure').scrollIntoView({block: 'center'})")
            time.sleep(2)
            driver.save_screenshot(sys.argv[2])


checks = Checks()
with tempfile.TemporaryDirectory() as folder, checks.case(f"tables, equations and charts appear in Jupyter: {sys.argv[1]}"):
    secret = secrets.token_hex()
    server = subprocess.Popen(
        [sys.executable, "-m", "notebook", "--no-browser", "--ip=127.0.0.1", "--allow-root"],
        env=os.environ | {"JUPYTER_RUNTIME_DIR": folder, "JUPYTER_TOKEN": secret},
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        check(address_of(Path(folder)), secret)
    finally:
        server.terminate()
        server.wait()
checks.finish()
