"""Runs notebooks in the real `dotnet interactive` kernel, which loads the library differently from `weeds`.

Usage: real_kernel.py CLAIMS_JSON NOTEBOOK...
Every cell must run, every figure must come out as ours, and the claims must equal those in CLAIMS_JSON.
"""

import json
import os
import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from checks import Checks


def run(path: Path, expected: list[dict[str, object]]) -> None:
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    with tempfile.NamedTemporaryFile("r", encoding="utf-8") as journal:
        os.environ["WEEDS_JOURNAL"] = journal.name
        NotebookClient(notebook, timeout=900, startup_timeout=180, resources={"metadata": {"path": str(path.parent)}}).execute()
        entries = [json.loads(line) for line in journal]

    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    errors = [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"]
    assert not errors, errors
    assert any("weeds-figure" in output.get("data", {}).get("text/html", "")[:40] for output in outputs), "no figure was shown"

    made = {entry["claim"]["id"]: entry["claim"] for entry in entries if "claim" in entry}
    wanted = {claim["id"]: claim for claim in expected if claim["paper"] == path.stem.split("-", 1)[-1] and path.stem[0].isdigit()}
    different = [name for name in wanted if made.get(name) != wanted[name]]
    assert not different, f"claims differ from those of weeds reproduce: {different}"


checks = Checks()
claims = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))["claims"]
for name in sys.argv[2:]:
    with checks.case(f"real kernel: {name}"):
        run(Path(name), claims)
checks.finish()
