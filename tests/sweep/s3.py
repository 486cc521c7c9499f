"""A real S3 server, rclone's, on loopback. It asks no other host for anything.

Every client is given its endpoint, a region and made-up credentials, so none looks for AWS.
"""

import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from dataclasses import dataclass

import pytest
from obstore.store import S3Store
from s3fs import S3FileSystem

KEY, SECRET, REGION = "made-up-key", "made-up-secret", "us-east-1"
ENVIRONMENT = {
    "AWS_EC2_METADATA_DISABLED": "true",
    "AWS_CONFIG_FILE": os.devnull,
    "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
    "NO_PROXY": "127.0.0.1",
    "no_proxy": "127.0.0.1",
}


@dataclass
class Server:
    port: int
    pid: int = 0

    def options(self, **changes):
        """The storage_options that reach it."""
        return {
            "endpoint_url": f"http://127.0.0.1:{self.port}",
            "key": KEY,
            "secret": SECRET,
            "client_kwargs": {"region_name": REGION},
            "config_kwargs": {"retries": {"total_max_attempts": 1}},
            **changes,
        }

    def files(self):
        return S3FileSystem(**self.options(use_listings_cache=False))

    def contents(self, url):
        """Every object under a URL, by its key."""
        files, top = self.files(), url.removeprefix("s3://")
        return {key.removeprefix(top): files.cat_file(key) for key in files.find(top)}

    def obstore(self, url, secret=SECRET):
        return S3Store.from_url(
            url,
            endpoint=f"http://127.0.0.1:{self.port}",
            region=REGION,
            access_key_id=KEY,
            secret_access_key=secret,
            client_options={"allow_http": True},
            retry_config={"max_retries": 0},
        )


@contextmanager
def serving(folder):
    """A server with one bucket, "studies", whose objects it keeps in this folder."""
    if not (rclone := shutil.which("rclone")):
        pytest.skip("The S3 server is rclone, which is not on the PATH.")
    (folder / "buckets" / "studies").mkdir(parents=True, exist_ok=True)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [rclone, "serve", "s3", folder / "buckets", "--addr", f"127.0.0.1:{port}"]
    command += ["--auth-key", f"{KEY},{SECRET}", "--config", "", "--cache-dir", folder / "cache"]
    log = folder / "log.txt"
    with subprocess.Popen([*command, "--log-file", log]) as process:
        try:
            deadline = time.monotonic() + 60
            while not _is_listening(port):
                assert process.poll() is None, f"rclone stopped; see {log}"
                assert time.monotonic() < deadline, f"rclone does not answer; see {log}"
                time.sleep(0.05)
            yield Server(port, process.pid)
        finally:
            process.kill()


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
