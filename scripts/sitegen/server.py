"""A small static server for this machine alone: `scripts/serve`, the tests and the benchmarks use it."""

import contextlib
import gzip
import io
import sys
from functools import lru_cache, partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import urlsplit

_COMPRESSED = (".html", ".css", ".js", ".mjs", ".json", ".svg", ".xml", ".csv", ".txt", ".wasm")


@lru_cache(maxsize=256)
def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6, mtime=0)


class Handler(SimpleHTTPRequestHandler):
    """Compresses and allows caching as a public host does."""

    # Chromium ignores the ETag of an HTTP/1.0 response.
    protocol_version = "HTTP/1.1"

    def send_head(self) -> io.BytesIO | BinaryIO | None:
        file = Path(self.translate_path(self.path), "index.html" if urlsplit(self.path).path.endswith("/") else "")
        if "gzip" not in self.headers.get("Accept-Encoding", "") or file.suffix not in _COMPRESSED:
            return super().send_head()
        try:
            body = _gzipped(file.read_bytes())
        except (OSError, ValueError):
            return super().send_head()
        # A gzip file ends with its content's checksum and length.
        tag = f'"{body[-8:].hex()}"'
        is_known = self.headers.get("If-None-Match") == tag
        self.send_response(HTTPStatus.NOT_MODIFIED if is_known else HTTPStatus.OK)
        self.send_header("Content-Type", self.guess_type(file))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Vary", "Accept-Encoding")
        self.send_header("ETag", tag)
        self.end_headers()
        return None if is_known else io.BytesIO(body)

    def send_response(self, code: int, message: str | None = None) -> None:
        super().send_response(code, message)
        # The runtime's files are named for their content, so they never go stale.
        lasts = code < HTTPStatus.BAD_REQUEST and "/runtime/" in self.path
        self.send_header("Cache-Control", "max-age=31536000, immutable" if lasts else "no-cache")
        # An idle connection would hold a thread, and outlive the server.
        self.send_header("Connection", "close")

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, format: str, *args: Any) -> None:
        """A line for each of a page's files would bury the address."""


class _Server(ThreadingHTTPServer):
    request_queue_size = 64


def static_server(folder: Path, port: int = 0, handler: type[Handler] = Handler) -> ThreadingHTTPServer:
    return _Server(("127.0.0.1", port), partial(handler, directory=str(folder)))


def main(folder: str, port: str) -> None:
    try:
        server = static_server(Path(folder), int(port))
    except (OSError, ValueError, OverflowError) as error:
        sys.exit(f"Cannot serve on port {port} ({error}): give another, as in scripts/serve 8001")
    print(f"Serving Tuibu at http://127.0.0.1:{server.server_port}/", flush=True)
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main(*sys.argv[1:])
