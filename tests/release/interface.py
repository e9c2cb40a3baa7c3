"""The public interface as plain data: signatures, the fields of results, commands and flags."""

import argparse
import dataclasses
import inspect
import typing
from importlib import import_module

import lexgen
from lexgen.cli import COMMANDS


def describe():
    functions, results = {}, {}
    for name in lexgen.__all__:
        value = getattr(lexgen, name)
        if inspect.isfunction(value):
            functions[name] = parameters_of(value)
            value = typing.get_type_hints(value)["return"]
        add_results(value, results)
    commands = {}
    for name in COMMANDS:
        parser = argparse.ArgumentParser()
        import_module(f"lexgen.cli.{name}").add_arguments(parser)
        add_commands(name, parser, commands)
    return {
        "names": lexgen.__all__,
        "functions": functions,
        "results": dict(sorted(results.items())),
        "commands": commands,
    }


def parameters_of(function):
    """A positional one is given with its place. `**options` is given as its keywords."""
    found = {}
    for place, (name, parameter) in enumerate(inspect.signature(function).parameters.items()):
        if parameter.kind is parameter.VAR_KEYWORD:
            (keywords,) = typing.get_args(typing.get_type_hints(function)[name])
            found |= dict.fromkeys(sorted(keywords.__optional_keys__), "keyword")
            continue
        kind = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"argument {place}"
        is_required = parameter.default is parameter.empty
        found[name] = f"{kind}, required" if is_required else f"{kind} = {parameter.default!r}"
    return found


def add_results(hint, results):
    for inner in typing.get_args(hint):
        add_results(inner, results)
    if not dataclasses.is_dataclass(hint) or hint.__name__ in results:
        return
    fields = results[hint.__name__] = {}
    for field in dataclasses.fields(hint):
        is_required = field.default is field.default_factory is dataclasses.MISSING
        fields[field.name] = "required" if is_required else "optional"
    fields |= {name: "property" for name, v in vars(hint).items() if isinstance(v, property)}
    for inner in typing.get_type_hints(hint).values():
        add_results(inner, results)


def add_commands(name, parser, commands):
    flags = commands[name] = {}
    places = (f"argument {number}" for number in range(9))
    for action in parser._actions:
        if isinstance(action.choices, dict):
            for word, inner in action.choices.items():
                add_commands(f"{name} {word}", inner, commands)
            continue
        takes = f"{type(action).__name__.strip('_')} {action.nargs}"
        if action.option_strings and action.required:
            takes += ", required"
        for flag in action.option_strings or [next(places)]:
            flags[flag] = takes
            flags |= {f"{flag} {choice}": "choice" for choice in action.choices or ()}
