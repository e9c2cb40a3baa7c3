"""From the files that pack.toml names to stages that run."""

from collections.abc import Collection, Mapping, Sequence

from lexgen.errors import suggestion
from lexgen.loader.folders import Folder
from lexgen.loader.pack import LEVELS, PROSODIC_STEPS, SPOKEN, RuleSet
from lexgen.loader.prosody import by_sonority
from lexgen.loader.settings import SETTINGS
from lexgen.phonology.phones import PhoneTable
from lexgen.rules import syntax
from lexgen.rules.compiler import Compiler, Line
from lexgen.rules.expressions import Questions
from lexgen.rules.stage import Stage

HEADWORDS = ("vowelled", "bare")
KINDS = ("spelling", *HEADWORDS, *LEVELS, SPOKEN)


def stage_plan(
    stages: Mapping[str, list[str]],
    files: Collection[str],
    lineage: Sequence[Folder],
    faults: list[str],
) -> dict[str, list[str]]:
    """The rule files and prosodic steps of each kind of stage."""

    def fault(kind: str, cause: str, remedy: str) -> None:
        namers = (f for f in reversed(lineage) if kind in f.settings.get("stages", ()))
        faults.append(f"{next(namers, lineage[-1]).place_of(kind)}: {cause}; {remedy}")

    plan: dict[str, list[str]] = {kind: [] for kind in KINDS}
    for kind, names in stages.items():
        if kind not in KINDS:
            remedy = suggestion(kind, KINDS, f"use {', '.join(KINDS)}")
            fault(kind, f'"{kind}" is no kind of stage', remedy)
            continue
        for name in names:
            if kind in LEVELS if name in PROSODIC_STEPS else name in files:
                plan[kind].append(name)
            elif name.startswith("@"):
                remedy = f"{' and '.join(LEVELS)} may hold {' and '.join(PROSODIC_STEPS)}"
                fault(kind, f'"{name}" is no step of {kind}', remedy)
            else:
                remedy = "add the file, or a table of that name with the columns Target and Output"
                fault(kind, f'there is no file "{name}.rules"', suggestion(name, files, remedy))
    if "phoneme" not in stages:
        fault("stages", "no rules make phones", 'under [stages] add phoneme = ["FILE"]')
    return plan


class StageBuilder:
    def __init__(
        self,
        rules: Mapping[str, list[syntax.Rule]],
        compiler: Compiler,
        table: PhoneTable,
        options: Mapping[str, str],
    ) -> None:
        self._rules = rules
        self._compiler = compiler
        self._table = table
        self._options = options
        self.files: list[RuleSet] = []

    def is_chosen(self, rule: syntax.Rule) -> bool:
        return all(self._options.get(name) in values for name, values in rule.when.items())

    def stage(self, kind: str, name: str) -> Stage:
        if name in PROSODIC_STEPS:
            self.files.append(RuleSet(kind, name, (), ()))
            return PROSODIC_STEPS[name]
        questions = Questions()
        compiled = []
        lines: list[Line] = []
        for rule in self._rules[name]:
            # A rule that the options turn off is still checked.
            asks = questions if self.is_chosen(rule) and kind in LEVELS else Questions()
            ready = self._compiler.compile(by_sonority(rule, self._table), asks, lines)
            compiled += [ready] if self.is_chosen(rule) else []
            if asks.asked and kind not in LEVELS:
                self._misplaced(rule, f"looks past its word, which {kind} rules cannot")
            if rule.reason and kind in HEADWORDS:
                self._misplaced(rule, "rejects words, which the rules of headwords cannot")
        self.files.append(RuleSet(kind, name, tuple(self._rules[name]), tuple(lines)))
        return Stage(compiled, questions)

    def each(self, kind: str, name: str) -> dict[str, Stage]:
        """A stage for each rule of a file, which so sees what the others did to its neighbours."""
        stages = {}
        lines: list[Line] = []
        for rule in self._rules[name]:
            asks = Questions()
            ready = self._compiler.compile(by_sonority(rule, self._table), asks, lines)
            is_chosen = self.is_chosen(rule)
            stages[rule.name] = Stage([ready], asks) if is_chosen else Stage([], Questions())
            if rule.reason:
                self._misplaced(rule, "rejects words, which the rules of a style cannot")
        self.files.append(RuleSet(kind, name, tuple(self._rules[name]), tuple(lines)))
        return stages

    def alone(self, kind: str, names: Sequence[str]) -> Stage:
        """A stage that sees one word at a time."""
        return Stage([rule for name in names for rule in self.stage(kind, name).rules], Questions())

    def _misplaced(self, rule: syntax.Rule, cause: str) -> None:
        remedy = f"move it to a file that {SETTINGS} names under phoneme"
        self._compiler.faults.append(f'{rule.place}: rule "{rule.name}" {cause}; {remedy}')
