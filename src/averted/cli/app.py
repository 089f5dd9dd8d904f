"""`averted app`."""

import errno
import os
import socket
import sys
from argparse import Namespace

from averted.errors import AvertedError
from averted.project import PROJECT_DIR
from averted.workspace import WORKSPACE_VARIABLE, Workspace

# Flags outrank any Streamlit configuration that the user keeps for other apps.
_FLAGS = {
    "browser.gatherUsageStats": "false",
    "client.showErrorLinks": "false",
    "client.toolbarMode": "minimal",
    "global.developmentMode": "false",
    "logger.hideWelcomeMessage": "true",
    "logger.level": "warning",
    "runner.magicEnabled": "false",
    "runner.postScriptGC": "false",
    "server.baseUrlPath": "",
    "server.fileWatcherType": "none",
    "server.headless": "true",
    "server.showEmailPrompt": "false",
    "theme.base": "light",
    "theme.font": "sans-serif",
    "theme.primaryColor": "#0072B2",
}


def run(arguments: Namespace) -> None:
    workspace = Workspace.at(arguments.workspace)
    host = arguments.host
    port = _free_port(host, arguments.port)
    os.environ[WORKSPACE_VARIABLE] = str(workspace.root)
    # The app's modules lie in the install folder, which must stay as it was installed.
    sys.dont_write_bytecode = True

    from streamlit import net_util
    from streamlit.web.cli import main

    # Streamlit asks the internet for this machine's address when a page of another origin
    # connects, and no flag turns that off.
    for look_up in ("get_external_ip", "get_internal_ip"):
        setattr(net_util, look_up, lambda: None)
    flags = _FLAGS | {"server.address": host, "server.port": port}
    address = f"[{host}]" if ":" in host else host
    print(f"Showing {workspace.root} at http://{address}:{port} (Ctrl+C stops it)", flush=True)
    # Streamlit prints as it stops, and never stops if a pipe's reader has gone by then.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    script = str(PROJECT_DIR / "app" / "main.py")
    main(["run", script, *(f"--{k}={v}" for k, v in flags.items())], standalone_mode=False)


def _free_port(host: str, port: int) -> int:
    """The port, once it is known to be free. For 0, one that the system picks."""
    if not 0 <= port <= 65535:
        raise AvertedError(f"--port {port} is not a port. Give one from 1 to 65535, or 0 for any.")
    if not host.strip():
        raise AvertedError("--host is empty. Give an address of this machine, such as localhost.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        with socket.create_server((host, port), family=family) as probe:
            return int(probe.getsockname()[1])
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise AvertedError(
                f"Port {port} is taken, perhaps by another `averted app`. "
                "Stop that program, or choose another port with --port (0 picks a free one)."
            ) from None
        raise AvertedError(
            f"Cannot listen on {host}, port {port}: {error.strerror}. Check --host and --port."
        ) from None
