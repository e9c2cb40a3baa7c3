"""fetch.py URL FILE SHA256: download a file, resuming what an earlier run left, and verify it."""

import hashlib
import http.client
import sys
import urllib.error
import urllib.request
from http import HTTPStatus
from pathlib import Path

from tqdm import tqdm

_TRIES = 4
_PATIENCE = 60  # seconds of silence from the server


def fetch(url: str, file: Path, sha256: str) -> None:
    """`file` appears only once it is whole and verified. Its stem is its recipe's target."""
    part = file.with_name(f"{file.name}.part")
    part.parent.mkdir(parents=True, exist_ok=True)
    part.touch()
    for tries_left in reversed(range(_TRIES)):
        try:
            _download_rest(url, part)
            break
        except (OSError, http.client.HTTPException) as error:
            if not tries_left:
                sys.exit(
                    f"{url}: the download failed ({error}); run make again to resume it, "
                    f"or use a copy of your own: put it at {file}, or make {file.stem} SOURCE=..."
                )
    with part.open("rb") as stream:
        found = hashlib.file_digest(stream, "sha256").hexdigest()
    if found != sha256.lower():
        doubtful = part.replace(file.with_suffix(f".unverified{file.suffix}"))
        sys.exit(
            f"{doubtful}: its SHA-256 is {found}, not {sha256}; run make again to fetch it afresh, "
            f"or, if you trust it: make {file.stem} SOURCE={doubtful}"
        )
    part.replace(file)


def _download_rest(url: str, part: Path) -> None:
    done = part.stat().st_size
    request = urllib.request.Request(url, headers={"Range": f"bytes={done}-"} if done else {})
    try:
        response = urllib.request.urlopen(request, timeout=_PATIENCE)
    except urllib.error.HTTPError as error:
        if error.code == HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE:  # nothing is left to fetch
            return
        raise
    if response.status != HTTPStatus.PARTIAL_CONTENT:  # this server starts again from the top
        done = 0
    length = response.headers["Content-Length"]
    total = done + int(length) if length else None
    progress = tqdm(total=total, initial=done, unit="B", unit_scale=True, disable=None)
    with response, progress, part.open("ab" if done else "wb") as output:
        while data := response.read1(1 << 16):
            progress.update(output.write(data))
    if total and part.stat().st_size < total:
        raise ConnectionError("the server stopped early")


if __name__ == "__main__":
    fetch(sys.argv[1], Path(sys.argv[2]), sys.argv[3])
