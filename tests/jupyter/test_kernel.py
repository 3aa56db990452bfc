"""The kernel, driven on loopback by Jupyter's own client. POLYSOL names the binary."""

import os
import signal
import socket
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import nbformat
import pytest
import zmq
from jupyter_client import KernelManager
from jupyter_client.session import Session
from nbclient import NotebookClient

ROOT = Path(__file__).resolve().parents[2]
POLYSOL = os.environ.get("POLYSOL", ROOT / "target/debug/polysol")
WAIT = 60
FOREVER = '"started"; while (1) {}'


@pytest.fixture(autouse=True)
def installed(tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path))
    subprocess.run([POLYSOL, "kernel", "install"], check=True, timeout=WAIT)


@pytest.fixture
def manager():
    manager = KernelManager(kernel_name="polysol", ip="127.0.0.1")
    manager.start_kernel()
    yield manager
    manager.shutdown_kernel(now=True)


@pytest.fixture
def client(manager):
    client = manager.client()
    client.start_channels()
    client.wait_for_ready(timeout=WAIT)
    yield client
    client.stop_channels()


def run(client, code, **options):
    """The reply to a cell, and its outputs as pairs of a type and a content."""
    seen = []
    reply = client.execute_interactive(code, output_hook=seen.append, timeout=WAIT, **options)
    pairs = [(message["msg_type"], message["content"]) for message in seen]
    return reply["content"], [pair for pair in pairs if pair[0] not in ("status", "execute_input")]


def value(client, code):
    reply, [(kind, content)] = run(client, code)
    assert (reply["status"], kind) == ("ok", "execute_result")
    return content["data"]


def next_reply(client):
    return client.get_shell_msg(timeout=WAIT)["content"]


def start_endless_cell(client):
    client.execute(FOREVER)
    while client.get_iopub_msg(timeout=WAIT)["msg_type"] != "stream":
        pass


def test_results_are_typeset_and_names_outlive_their_cell(client):
    assert run(client, "ring r = 0,(x,y),dp; poly f = x^2/2 - y;")[1] == []
    assert value(client, "f // no semicolon") == {
        "text/plain": "1/2x2-y",
        "text/latex": r"$\displaystyle \frac{1}{2} x^{2} - y$",
    }
    assert r"-\sqrt{2} \approx -1.414213562" in value(client, "solve(ideal(f, y-1));")["text/latex"]


def test_large_results_stay_plain(client):
    assert list(value(client, "ring r = 0,(x,y),dp; (x+y+1)^40;")) == ["text/plain"]


def test_text_and_warnings_keep_their_order(client):
    _, outputs = run(client, '"a"; int n = 7; n / 2; "b";')
    order = [content.get("name", kind) for kind, content in outputs]
    assert order == ["stdout", "stderr", "execute_result", "stdout"]


def test_no_line_of_a_long_output_is_lost(client):
    _, outputs = run(client, 'for (int i = 1; i <= 20000; i++) { "line", i; }')
    text = "".join(content["text"] for _, content in outputs)
    assert text.splitlines() == [f"line {i}" for i in range(1, 20001)]


def test_plots_are_inline(client):
    _, [(kind, content)] = run(client, "ring r = 0,(x,y),dp; plot(ideal(x2+y2-4, xy-1));")
    picture = ElementTree.fromstring(content["data"]["image/svg+xml"])
    # One disc for each of the four solutions, and one in the legend.
    assert (kind, len(picture.findall("{*}circle"))) == ("display_data", 5)


def test_an_error_has_its_place_and_stops_the_cell(client):
    reply, [(kind, content)] = run(client, "int n = 1;\nn + missing;\nn = 2;")
    assert (reply["status"], kind) == ("error", "error")
    assert "cell 1:2:5" in "\n".join(content["traceback"])
    assert value(client, "n;") == {"text/plain": "1"}


def test_a_silent_cell_shows_nothing_and_is_not_counted(client):
    reply, outputs = run(client, "1;", silent=True)
    assert (reply["execution_count"], outputs) == (0, [])


def test_completion_counts_characters(client):
    run(client, "int zeta1;")
    client.complete('"αβ"; zet + 1', 9)
    reply = next_reply(client)
    assert (reply["matches"], reply["cursor_start"], reply["cursor_end"]) == (["zeta1"], 6, 9)


def test_help(client):
    for code, cursor in [("vdim(I);", 2), ("vdim(1 + ", 9)]:
        client.inspect(code, cursor)
        assert next_reply(client)["data"]["text/plain"].startswith("vdim(ideal)")
    client.inspect("nonsense", 99)
    assert not next_reply(client)["found"]
    assert "vdim(ideal)" in run(client, "?vdim")[1][0][1]["text"]


def test_unfinished_input_is_recognised(client):
    for code, status in [("1;", "complete"), ("proc f() {", "incomplete"), ('"a;', "incomplete")]:
        client.is_complete(code)
        assert next_reply(client)["status"] == status


def test_a_cell_can_ask(client):
    _, outputs = run(
        client, 'size(read(""));', allow_stdin=True, stdin_hook=lambda _: client.input("abc")
    )
    assert outputs[0][1]["data"]["text/plain"] == "4"


@pytest.mark.parametrize("by_signal", [False, True])
def test_an_interrupt_keeps_the_session_and_drops_waiting_cells(manager, client, by_signal):
    run(client, "int n = 5;")
    client.execute(FOREVER)
    client.execute("n = 6;")
    while client.get_iopub_msg(timeout=WAIT)["msg_type"] != "stream":
        pass
    if by_signal:
        manager.signal_kernel(signal.SIGINT)
    else:
        manager.interrupt_kernel()
    assert next_reply(client)["ename"] == "Interrupted"
    assert next_reply(client)["status"] == "aborted"
    assert value(client, "n;") == {"text/plain": "5"}


def test_a_busy_kernel_has_a_heartbeat_and_shuts_down(manager, client):
    start_endless_cell(client)
    with zmq.Context.instance().socket(zmq.REQ) as heart:
        heart.rcvtimeo = WAIT * 1000
        heart.connect(f"tcp://127.0.0.1:{manager.hb_port}")
        heart.send(b"ping")
        assert heart.recv() == b"ping"
    assert client.shutdown(reply=True, timeout=WAIT)["content"]["status"] == "ok"
    assert manager.provisioner.process.wait(WAIT) == 0


def test_only_new_messages_with_the_right_signature_run(manager, client):
    run(client, "int n = 0;")

    def cell(key, code):
        session = Session(key=key)
        return session.serialize(session.msg("execute_request", {"code": code}))

    key = manager.session.key
    once = cell(key, "n = n + 1;")
    with zmq.Context.instance().socket(zmq.DEALER) as shell:
        shell.rcvtimeo = WAIT * 1000
        shell.connect(f"tcp://127.0.0.1:{manager.shell_port}")
        dropped = [cell(b"wrong", "n = 100;"), cell(b"", "n = 200;"), [b"nonsense"]]
        for frames in [*dropped, once, once, cell(key, "n = n + 10;")]:
            shell.send_multipart(frames)
        shell.recv_multipart()
        shell.recv_multipart()
    assert value(client, "n;") == {"text/plain": "11"}


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="reads Linux's table of sockets")
def test_it_listens_only_where_the_file_says(manager, client):
    process = Path(f"/proc/{manager.provisioner.pid}")
    own = {os.readlink(link) for link in (process / "fd").iterdir()}
    tables = [table for table in (process / "net/tcp", process / "net/tcp6") if table.exists()]
    rows = [line.split() for table in tables for line in table.read_text().splitlines()[1:]]
    listening = {row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in own}
    loopback = socket.htonl(0x7F000001)
    assert listening == {f"{loopback:08X}:{port:04X}" for port in manager.ports}


def test_the_example_notebook_gives_its_stored_results():
    def shown(notebook):
        outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
        return [output.get("text") or output["data"]["text/plain"] for output in outputs]

    notebook = nbformat.read(ROOT / "scripts/examples/two-curves.ipynb", as_version=4)
    stored = shown(notebook)
    NotebookClient(notebook, timeout=WAIT, coalesce_streams=True).execute()
    nbformat.validate(notebook)
    assert stored
    assert shown(notebook) == stored


def test_explanations_are_rendered_and_never_pause(client):
    run(client, "ring r = 0,(x,y),dp; ideal I = x2-y, xy-1;")
    _, outputs = run(client, 'def G = explain(std(I), "markdown");')
    assert "x^{2} - y$" in outputs[0][1]["data"]["text/markdown"]
    assert run(client, 'explain(std(I), "step");')[0]["status"] == "ok"


def test_a_reloaded_page_finds_its_session(manager, client):
    run(client, "int n = 5;")
    for _ in range(3):
        again = manager.client(session=Session(key=manager.session.key, session="page"))
        again.start_channels()
        again.wait_for_ready(timeout=WAIT)
        assert value(again, "n;") == {"text/plain": "5"}
        again.stop_channels()


def test_a_restart_forgets_the_session(manager, client):
    run(client, "int n = 5;")
    manager.restart_kernel()
    client.wait_for_ready(timeout=WAIT)
    assert value(client, "defined(n);") == {"text/plain": "0"}
