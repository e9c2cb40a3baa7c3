"""The entries of Kaldi's `wav.scp`: a path, or a command that converts the file."""

import os
import re
import shlex
from collections import Counter
from collections.abc import Collection

from lexgen.export.segments import Sound

_USUAL_RATE, _TELEPHONE_RATE = 16000, 8000


def common_rate(sounds: Collection[Sound]) -> int:
    """Kaldi needs one rate. That of the files that it reads as they are stays."""
    plain = Counter(sound.header.rate for sound in sounds if _is_readable(sound))
    if plain:
        return max(sorted(plain), key=plain.__getitem__)
    narrow = sum(sound.header.rate == _TELEPHONE_RATE for sound in sounds)
    return _TELEPHONE_RATE if 2 * narrow > len(sounds) else _USUAL_RATE


def has_sides(sound: Sound) -> bool:
    """Whether its channels must be kept apart, as those of a call."""
    return (
        len(sound.channels) > 1
        and sound.is_found
        and sound.header.channels != 1
        and not sound.command
    )


def entry(sound: Sound, channel: int | None, rate: int) -> str:
    """The path is absolute, so no program takes it for an option."""
    if sound.command:
        return sound.command
    path = _quoted(sound.path)
    is_wav = not sound.is_found and sound.path.lower().endswith(".wav")
    if is_wav or (_is_readable(sound) and sound.header.rate == rate):
        return sound.path if path == sound.path else f"cat {path} |"
    is_there = channel is not None and (channel < sound.header.channels or has_sides(sound))
    one = f"-af 'pan=mono|c0=c{channel}'" if is_there and sound.header.channels != 1 else "-ac 1"
    return f"ffmpeg -nostdin -v error -i {path} -vn {one} -ar {rate} -c:a pcm_s16le -f wav - |"


def _is_readable(sound: Sound) -> bool:
    return sound.header.is_plain_wav and sound.header.channels == 1


def _quoted(path: str) -> str:
    """For a shell, on one line. Kaldi's scripts fold white space, so that is spelt out too."""
    if re.fullmatch(r"[\w./\u064b-\u0652+@=,-]+", path):
        return path
    if path.isprintable() and "  " not in path:
        return shlex.quote(path)
    octal = (
        chr(b) if re.match(r"[A-Za-z0-9./]", chr(b)) else f"\\{b:03o}" for b in os.fsencode(path)
    )
    return f"\"$(printf '{''.join(octal)}')\""
