"""Kaldi: the dictionary folder that `prepare_lang.sh` reads, and the transcripts."""

from collections.abc import Iterator

from lexgen.export.columns import Formatted, LookedUp, decimals, lines_of
from lexgen.export.exporter import Export
from lexgen.export.files import (
    SILENCE_PHONE,
    Encoded,
    Files,
    kaldi_text,
    said_words,
    silence_columns,
)
from lexgen.export.transcript_files import WHOLE
from lexgen.lexicon.arrays import encoded
from lexgen.lexicon.model import Lexicon


def render(export: Export) -> Files:
    lexicon = export.lexicon
    fillers = [filler.spelt for filler in lexicon.fillers]
    silent = list(
        dict.fromkeys(
            [SILENCE_PHONE, *fillers, *sorted(export.model.fillers if export.model else ())]
        )
    )
    columns, model = lexicon.columns, lexicon.silence
    words, phones = LookedUp(lexicon.encoded_headwords, columns.words), columns.spelt
    chances = Formatted(columns.probabilities, decimals)
    kinds = encoded([" ".join(silence_columns(kind)) for kind in model.kinds])
    silences = LookedUp(kinds, columns.silences)
    return {
        "kaldi/dict/lexicon.txt": Encoded(lines_of(words, phones)),
        "kaldi/dict/lexiconp.txt": Encoded(lines_of(words, chances, phones)),
        "kaldi/dict/lexiconp_silprob.txt": Encoded(lines_of(words, chances, silences, phones)),
        "kaldi/dict/silprob.txt": [
            f"<s> {model.boundary.after:.2f}",
            f"</s>_s {model.boundary.silence_before:.2f}",
            f"</s>_n {model.boundary.speech_before:.2f}",
            f"overall {model.overall:.2f}",
        ],
        "kaldi/dict/silence_phones.txt": silent,
        "kaldi/dict/optional_silence.txt": [SILENCE_PHONE],
        "kaldi/dict/nonsilence_phones.txt": _tree_roots(lexicon),
        "kaldi/dict/extra_questions.txt": [" ".join(silent), *_questions(lexicon)],
        **{name: own for part in export.parts() for name, own in _transcripts(part).items()},
    }


def _transcripts(export: Export) -> Files:
    """A split's are in its data folder alone, so that no file mixes test data with the rest."""
    lexicon, place = export.lexicon, f"kaldi/data/{export.split or WHOLE}"
    text = f"{place}/text" if export.split else "kaldi/text"
    if not export.segments.sounds:
        return {text: kaldi_text(lexicon)}
    from lexgen.export.kaldi_data import DataFolder

    folder = DataFolder(export.segments, lexicon.spool.words(said_words(lexicon)), place)
    export.warnings.extend(folder.warnings)
    if folder.is_renamed:
        cause = "Kaldi wants utterances and speakers to sort alike"
        export.notes.append(f"{cause}, so each id of {place} starts with its speaker; see utt2orig")
    is_same = not (folder.is_renamed or folder.warnings)  # and then they need not be sorted again
    return {text: folder.text() if is_same else kaldi_text(lexicon), **folder.files()}


def _tree_roots(lexicon: Lexicon) -> Iterator[str]:
    """The forms of one phone share a root, so that a rare form borrows the others' data."""
    roots: dict[str, list[str]] = {}
    for name, phone in lexicon.phones.items():
        roots.setdefault(phone.base, []).append(name)
    return map(" ".join, roots.values())


def _questions(lexicon: Lexicon) -> list[str]:
    """One for each feature. Those of diacritics part the phones that share a root."""
    holders: dict[str, list[str]] = {}
    for name, phone in lexicon.phones.items():
        for feature in phone.features:
            holders.setdefault(feature, []).append(name)
    return list(dict.fromkeys(" ".join(holders[feature]) for feature in sorted(holders)))
