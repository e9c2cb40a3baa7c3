"""The analyzer of a dialect's pack."""

from functools import lru_cache
from itertools import chain

from lexgen.arabic.dialects.analyzer import DialectAnalyzer
from lexgen.arabic.dialects.guesser import DialectGuesser
from lexgen.arabic.dialects.own_readings import OwnReadings
from lexgen.arabic.dialects.standard import StandardWords
from lexgen.arabic.dialects.standard_readings import StandardReadings
from lexgen.arabic.dialects.tables import tables_of
from lexgen.arabic.dialects.weights import FeatureWeights, load_weights
from lexgen.arabic.morphology.load import load_analyzer
from lexgen.errors import refusal
from lexgen.loader.pack import Pack
from lexgen.text.language import Guesser, GuesserOptions

standard_words = lru_cache(maxsize=2)(StandardWords)


def dialect_analyzer(pack: Pack, weights: FeatureWeights | None = None) -> DialectAnalyzer:
    """With the pack's own weights, unless others are given."""
    lineage = pack.grammar.lineage
    if weights is None:
        weights = load_weights(lineage)
    standard = standard_words(load_analyzer(lineage).lists)
    return DialectAnalyzer(tables_of(pack), standard, weights)


def dialect_guesser(pack: Pack, options: GuesserOptions) -> Guesser:
    if options.name != GuesserOptions().name:
        cause = f"--guess {options.name} knows only standard Arabic"
        raise refusal(pack.name, None, cause, "leave out --guess, or use --pack msa")
    analyzer = dialect_analyzer(pack)
    corrections = {}
    if options.corrections is not None:
        from lexgen.arabic.guessers.training import read_corrections

        corrections = read_corrections(options.corrections)
    own = OwnReadings(analyzer, corrections)
    if options.learn_from:
        from lexgen.arabic.guessers.training import learn_from

        learn_from(options.learn_from, lambda phrases: own.count(chain.from_iterable(phrases)))
    readings = StandardReadings(load_analyzer(pack.grammar.lineage), analyzer.sounds)
    return DialectGuesser(analyzer, readings, own)
