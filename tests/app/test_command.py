"""`averted app` as a command."""

import socket

from support.commands import averted


def test_a_taken_port_is_named_with_the_remedy(tmp_path):
    with socket.create_server(("localhost", 0)) as other:
        port = other.getsockname()[1]
        result = averted("app", "-w", tmp_path, "--port", port, succeeds=False, timeout=60)
    assert f"Port {port} is taken" in result.stderr
    assert "--port" in result.stderr


def test_an_impossible_port_is_refused(tmp_path):
    result = averted("app", "-w", tmp_path, "--port", 70000, succeeds=False, timeout=60)
    assert "70000 is not a port" in result.stderr
