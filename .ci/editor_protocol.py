"""Talks to the real kernel over standard input and output, as VS Code does, and asks what an editor would.

Usage: editor_protocol.py    from the project's folder
"""

import json
import os
import signal
import subprocess
import threading
import uuid

from checks import Checks

kernel = subprocess.Popen(
    ["dotnet", "tool", "run", "dotnet-interactive", "--", "stdio"],
    cwd="notebooks", stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8", start_new_session=True)
watchdog = threading.Timer(300, os.killpg, [kernel.pid, signal.SIGKILL])
watchdog.start()


def post(kind: str, code: str = "") -> str:
    """Sends a command, with the cursor at the end of the code or just inside it, and returns its token."""
    token = uuid.uuid4().hex
    position = {"line": 0, "character": len(code) - (kind == "RequestHoverText")}
    command = {"code": code, "linePosition": position, "targetKernelName": "csharp"}
    print(json.dumps({"token": token, "commandType": kind, "command": command}), file=kernel.stdin, flush=True)
    return token


def events_until(token: str, *last: str) -> str:
    """A command's events, up to the first of these types."""
    assert kernel.stdout
    events = []
    for line in kernel.stdout:
        envelope = json.loads(line) if line.startswith("{") else {}
        if "eventType" in envelope and (envelope.get("command") or {}).get("token", "").startswith(token):
            events.append(envelope["event"])
            if envelope["eventType"] in last:
                return json.dumps(events)
    raise EOFError("the kernel stopped")


def send(kind: str, code: str) -> str:
    return events_until(post(kind, code), "CommandSucceeded", "CommandFailed")


checks = Checks()
with checks.case("editor: the first cell loads the library, twice over"):
    for _ in range(2):
        assert "WeedDynamics is ready" in send("SubmitCode", '#load "setup.csx"\nusing WeedDynamics.Notebook;\nusing WeedDynamics.SeedBanks;')
with checks.case("editor: completion lists a builder's steps, with their doc comments"):
    assert "Fecundity" in send("RequestCompletions", "LifeCycle.Annual().")
    assert "Give each label its unit" in send("RequestCompletions", "var n = 1; Figure.Ax")
with checks.case("editor: completion away from a dot is the kernel's own"):
    assert "LifeCycleParameter" in send("RequestCompletions", "var n = LifeCy")
with checks.case("editor: hovering shows the doc comment"):
    assert "Give each label its unit" in send("RequestHoverText", "Figure.Axes")
with checks.case("editor: parameter help shows the doc comment"):
    assert "a step at a time" in send("RequestSignatureHelp", "Steps.By(")
with checks.case("editor: Stop cancels a long cell and keeps the kernel"):
    send("SubmitCode", "var stopped = new System.Threading.ManualResetEventSlim();")
    running = post("SubmitCode", 'var stop = Cell.Cancellation; Cell.Progress("Waiting"); stop.WaitHandle.WaitOne(); stopped.Set();')
    events_until(running, "DisplayedValueProduced")
    send("Cancel", "")
    assert "cancelled: True" in send("SubmitCode", '$"cancelled: {stopped.Wait(20_000)}"')
watchdog.cancel()
os.killpg(kernel.pid, signal.SIGKILL)
checks.finish()
