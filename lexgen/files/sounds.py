"""What the header of a sound file says. No sound is ever decoded."""

import re
import struct
from pathlib import Path
from typing import IO, NamedTuple

_PCM, _EXTENSIBLE = 1, 0xFFFE
_MOST_CHUNKS = 64


class Header(NamedTuple):
    """0 stands for what is not known."""

    channels: int = 0
    rate: int = 0
    seconds: float = 0
    is_plain_wav: bool = False  # 16-bit PCM, the one kind that Kaldi reads


def header_of(path: str) -> Header:
    """Of a WAV, FLAC or SPHERE file. Of any other, or a broken one, nothing is known."""
    try:
        with Path(path).open("rb") as file:
            start = file.read(1024)
            if start.startswith(b"RIFF") and start[8:12] == b"WAVE":
                return _wav(file)
            if start.startswith(b"fLaC"):
                return _flac(start)
            return _sphere(start) if start.startswith(b"NIST_1A") else Header()
    except (OSError, struct.error, ZeroDivisionError):
        return Header()


def _wav(file: IO[bytes]) -> Header:
    whole, place = file.seek(0, 2), 12
    header, per_second = Header(), 0
    for _ in range(_MOST_CHUNKS):
        file.seek(place)
        name, size = struct.unpack("<4sI", file.read(8))
        if name == b"data":
            left = whole - place - 8  # a file that was streamed has no true size
            return header._replace(seconds=min(size or left, left) / per_second)
        if name == b"fmt ":
            form = file.read(26)
            kind, channels, rate, per_second, _, bits = struct.unpack_from("<HHIIHH", form)
            kind = struct.unpack_from("<H", form, 24)[0] if kind == _EXTENSIBLE else kind
            header = Header(channels, rate, 0, kind == _PCM and bits == 16)
        place += 8 + size + size % 2
    return Header()


def _flac(start: bytes) -> Header:
    (bits,) = struct.unpack_from(">Q", start, 18)
    rate = bits >> 44
    return Header((bits >> 41 & 7) + 1, rate, (bits & (1 << 36) - 1) / rate)


def _sphere(start: bytes) -> Header:
    fields = {name: int(value) for name, value in re.findall(rb"(\w+) -i (\d{1,18})\n", start)}
    rate = fields.get(b"sample_rate", 0)
    return Header(fields.get(b"channel_count", 0), rate, fields.get(b"sample_count", 0) / rate)
