"""Turns, written in each timed format. Where a library writes the format, it is used."""

import json
import tempfile
from collections import namedtuple
from datetime import timedelta
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pympi
import srt
from forms import table
from praatio import textgrid

Turn = namedtuple("Turn", "start end speaker text")  # the times are in milliseconds


def seconds(milliseconds):
    return f"{milliseconds / 1000:.3f}"


def each(turns, form):
    return "".join(
        form.format(
            n=n,
            start=seconds(t.start),
            end=seconds(t.end),
            length=seconds(t.end - t.start),
            who=t.speaker,
            text=t.text,
        )
        for n, t in enumerate(turns, 1)
    )


def by_speaker(turns):
    return {
        who: [t for t in turns if t.speaker == who]
        for who in dict.fromkeys(t.speaker for t in turns)
    }


def saved_by(save):
    with tempfile.TemporaryDirectory() as folder:
        save(path := f"{folder}/file")
        return Path(path).read_bytes()


def subrip(turns):
    cues = [
        srt.Subtitle(
            n, *(timedelta(milliseconds=time) for time in t[:2]), t.text.replace(" ", "\n", 1)
        )
        for n, t in enumerate(turns, 1)
    ]
    return srt.compose(cues, reindex=False)


def webvtt(turns):
    def clock(time):
        whole = srt.timedelta_to_srt_timestamp(timedelta(milliseconds=time)).replace(",", ".")
        return whole.removeprefix("00:")

    cues = (
        f"cue {n}\n{clock(t.start)} --> {clock(t.end)} align:right\n<v {t.speaker}>{escape(t.text)}</v>\n"
        for n, t in enumerate(turns)
    )
    return "\n".join(["WEBVTT\n", "NOTE ملاحظة\n", *cues])


def praat(turns, form="long_textgrid"):
    grid = textgrid.Textgrid()
    for who, own in by_speaker(turns).items():
        grid.addTier(
            textgrid.IntervalTier(
                who, [(t.start / 1000, t.end / 1000, t.text) for t in own], 0, turns[-1].end / 1000
            )
        )
    return saved_by(lambda path: grid.save(path, form, includeBlankSpaces=True))


def chronological(turns):
    names, end = list(by_speaker(turns)), seconds(turns[-1].end)
    tiers = "".join(f'"IntervalTier" "{name}" 0 {end}\n' for name in names)
    quoted = [
        t._replace(speaker=names.index(t.speaker) + 1, text=t.text.replace('"', '""'))
        for t in turns
    ]
    head = (
        f'"Praat chronological TextGrid text file"\n0 {end} ! Time domain.\n{len(names)} ! Tiers.\n'
    )
    return head + tiers + each(quoted, '\n! "a" tier 1:\n{who} {start} {end}\n  "{text}"')


def elan(turns):
    file = pympi.Eaf()
    file.add_linked_file("file:///a/talk.wav", "./talk.wav")
    for who, own in by_speaker(turns).items():
        file.add_tier(f"tier of {who}", part=who)
        for turn in own:
            file.add_annotation(f"tier of {who}", turn.start, turn.end, turn.text)
    return saved_by(file.to_file)


def escaped(turns):
    return [turn._replace(text=escape(turn.text)) for turn in turns]


def transcriber(turns):
    ids = {who: f"spk{n}" for n, who in enumerate(by_speaker(turns))}
    speakers = "".join(
        f'<Speaker id="{id}" name={quoteattr(who)} scope="global"/>' for who, id in ids.items()
    )
    form = '<Turn speaker="{who}" startTime="{start}" endTime="{end}"><Sync time="{start}"/>{text}</Turn>'
    body = each([turn._replace(speaker=ids[turn.speaker]) for turn in escaped(turns)], form)
    return f'<Trans audio_filename="talk"><Speakers>{speakers}</Speakers>{body}</Trans>'


def mgb(turns):
    words = [
        t._replace(text="".join(f"<element>{w}</element>" for w in t.text.split()))
        for t in escaped(turns)
    ]
    body = each(
        words, '<segment id="u{n}" who="{who}" starttime="{start}" endtime="{end}">{text}</segment>'
    )
    return f'<transcript><head><recording filename="talk"/></head><segments>{body}</segments></transcript>'


def ctm(turns):
    """The words of a turn share its time, and each turn has a speaker of its own."""
    form = "talk 1 {start} {length} {text} 0.9 lex {who}\n"
    words = [
        t._replace(text=word, speaker=f"{t.speaker}-{t.start}")
        for t in turns
        for word in t.text.split()
    ]
    return each(words, form)


def supervision(turn, offset=0):
    times = {"start": (turn.start - offset) / 1000, "duration": (turn.end - turn.start) / 1000}
    return {
        "id": f"u{turn.start}",
        "recording_id": "talk",
        **times,
        "text": turn.text,
        "speaker": turn.speaker,
    }


def cuts(turns):
    pairs = (turns[n : n + 2] for n in range(0, len(turns), 2))
    return "\n".join(
        json.dumps(
            {
                "id": "c",
                "start": pair[0].start / 1000,
                "duration": 9,
                "supervisions": [supervision(t, pair[0].start) for t in pair],
            }
        )
        for pair in pairs
    )


def whisper(turns, key, times):
    return json.dumps({"text": "كله", key: [{"text": t.text, **times(t)} for t in turns]}, indent=1)


def sada(turns):
    rows = [
        ("b/talk.wav", f"s{t.start}", *map(seconds, t[:2]), t.speaker, t.text, t.text[::-1])
        for t in turns
    ]
    header = "FileName SegmentID SegmentStart SegmentEnd Speaker GroundTruthText ProcessedText"
    return table([header.split(), *rows])


# What writes each, and whether it has speakers.
FORMATS = {
    "stm": (lambda t: each(t, "talk 1 {who} {start} {end} <o,f0,male> {text}\n"), True),
    "ctm": (ctm, True),
    "srt": (subrip, False),
    "vtt": (webvtt, True),
    "long textgrid": (praat, True),
    "short textgrid": (lambda t: praat(t, "short_textgrid"), True),
    "chronological textgrid": (chronological, True),
    "elan": (elan, True),
    "transcriber": (transcriber, True),
    "tdf": (
        lambda t: each(
            t, "talk.sph\t0\t{start}\t{end}\t{who}\tmale\tnative\t{text}\t0\t0\t{n}\treport\t\n"
        ),
        True,
    ),
    "telephone": (lambda t: each(t, "{start} {end} {who}: {text}\n\n"), True),
    "mgb": (mgb, True),
    "lhotse cuts": (cuts, True),
    "lhotse supervisions": (lambda t: "\n".join(json.dumps(supervision(s)) for s in t), True),
    "whisperx": (
        lambda t: whisper(
            t,
            "segments",
            lambda s: {"start": s.start / 1000, "end": s.end / 1000, "speaker": s.speaker},
        ),
        True,
    ),
    "whisper.cpp": (
        lambda t: whisper(
            t, "transcription", lambda s: {"offsets": {"from": s.start, "to": s.end}}
        ),
        False,
    ),
    "transformers": (
        lambda t: whisper(t, "chunks", lambda s: {"timestamp": [s.start / 1000, s.end / 1000]}),
        False,
    ),
    "whisper tsv": (
        lambda t: table([("start", "end", "text"), *((*s[:2], s.text) for s in t)], delimiter="\t"),
        False,
    ),
    "audacity": (lambda t: each(t, "{start}\t{end}\t{text}\n"), False),
    "sada": (sada, True),
    "masc": (
        lambda t: table(
            [
                ("video_id", "start", "duration", "text"),
                *(("talk", seconds(s.start), seconds(s.end - s.start), s.text) for s in t),
            ]
        ),
        False,
    ),
}
