"""Small HTTP and FTP servers on the loopback interface that misbehave on request."""

import hashlib
import json
import re
import socket
import socketserver
import threading
from collections import defaultdict
from http.server import BaseHTTPRequestHandler


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True

    def __init__(self, scheme, handler):
        super().__init__(("127.0.0.1", 0), handler)
        self.url = f"{scheme}://127.0.0.1:{self.server_address[1]}"
        self.files = {}
        # For each path, what happens to its next downloads. A probe is not a download.
        self.faults = defaultdict(list)
        self.lacks = set()
        self.downloads = []
        self.requests = 0
        self.answer = None
        self.closing = threading.Event()
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()

    def fault(self, path):
        fault = self.faults[path].pop(0) if self.faults[path] else None
        return fault() if callable(fault) else fault

    def handle_error(self, request, client_address):
        """Clients hang up on purpose."""

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()


def tag(body):
    return hashlib.sha256(body).hexdigest()[:14]


class Web(BaseHTTPRequestHandler):
    def log_message(self, *arguments):
        pass

    def reply(self, status, headers, body=b""):
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            if name not in self.server.lacks:
                self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def do_GET(self):
        server, span = self.server, self.headers.get("Range")
        server.requests += 1
        probing = span == "bytes=0-0"
        fault = None if probing else server.fault(self.path)
        if isinstance(fault, tuple):
            return self.reply(*fault)
        if self.path not in server.files:
            return self.reply(404, {})
        body = server.files[self.path]
        if isinstance(body, tuple):
            return self.reply(*body)
        etag, status, start = f'"{tag(body)}"', 200, 0
        headers = {"ETag": etag, "Content-Disposition": 'attachment; filename="../../../../x.csv"'}
        current = "If-Range" in server.lacks or self.headers.get("If-Range", etag) == etag
        if span and current and "Range" not in server.lacks:
            start, status = int(re.search(r"\d+", span)[0]), 206
            if start >= len(body):
                return self.reply(416, {})
            end = 0 if probing else len(body) - 1
            headers["Content-Range"] = f"bytes {start}-{end}/{len(body)}"
            body = body[start : end + 1]
        if not probing:
            server.downloads.append((self.path, start))
        headers["Content-Length"] = len(body)
        self.reply(status, headers, body[: len(body) // 2] if fault else body)
        if fault == "stall":
            server.closing.wait(5)
        return None

    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        status, answer = self.server.answer(self.path, body, self.headers.get("Authorization"))
        self.reply(status, {}, json.dumps(answer).encode())


class Ftp(socketserver.StreamRequestHandler):
    disable_nagle_algorithm = True

    def say(self, line):
        self.wfile.write(f"{line}\r\n".encode())

    def handle(self):
        server, start = self.server, 0
        self.say("220 ready")
        with socket.create_server(("127.0.0.1", 0)) as passive:
            port = passive.getsockname()[1]
            for line in self.rfile:
                command, _, path = line.decode().strip().partition(" ")
                body = server.files.get(path)
                if command in server.lacks:
                    self.say("502 not implemented")
                elif command in ("SIZE", "MDTM", "RETR") and body is None:
                    self.say("550 no such file")
                elif command in ("SIZE", "MDTM"):
                    self.say(f"213 {len(body) if command == 'SIZE' else tag(body)}")
                elif command == "PASV":
                    self.say(f"227 (127,0,0,1,{port // 256},{port % 256})")
                elif command == "REST":
                    start = int(path)
                    self.say("350 restarting")
                elif command == "RETR":
                    self.send(passive, path, body[start:], start)
                else:
                    self.say("230 done")

    def send(self, passive, path, body, start):
        fault = self.server.fault(path)
        self.server.downloads.append((path, start))
        # A client that was refused REST has left a connection behind.
        if "REST" in self.server.lacks and len(self.server.downloads) > 1:
            passive.accept()[0].close()
        self.say("150 sending")
        with passive.accept()[0] as data:
            data.sendall(body[: len(body) // 2] if fault else body)
            if fault == "stall":
                self.server.closing.wait(5)
        self.say("226 sent")
