"""The two files of a build that describe it."""

from collections.abc import Iterator, Sequence

from lexgen.api.options import G2P
from lexgen.export import report
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.model import Lexicon
from lexgen.stats.figures import Figures
from lexgen.stats.rules import fired


class Reporter:
    def __init__(self, lexicon: Lexicon, g2p: G2P) -> None:
        pack = g2p.transcriber.phonetizer.pack
        self._settings = g2p.settings
        self._figures = Figures(lexicon, pack, g2p.notation)
        tracer = Phonetizer(pack, str(g2p.settings["level"]), trace=True)
        rules = fired(lexicon, Transcriber(tracer, g2p.transcriber.pause))
        self.statistics = self._figures.record(rules)  # the content of stats.json

    def report(self, sources: Sequence[str]) -> Iterator[str]:
        """The lines of report.html."""
        return report.render(self._figures, self.statistics, sources, self._settings)
