"""An element that jumps between named states at constant rates."""

from msrel.loader import limits
from msrel.loader.hints import quoted, suggest
from msrel.loader.kinds import TEXT, named
from msrel.loader.laws.family import LawFamily
from msrel.loader.laws.states import check_sign
from msrel.loader.numbers import AMOUNT, NUMBER
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Fields, Key, Record
from msrel.model.chains import closed_classes, reachable
from msrel.model.errors import KeyPath
from msrel.model.laws import Jump, Markov

_CHAIN = Record(
    "a Markov chain",
    [
        Key("levels", named(NUMBER), "The performance in each named state.", True, ("states",)),
        Key(
            "rates",
            named(named(AMOUNT)),
            "For each state, the rate of its jump to each other state.",
            True,
            ("transitions",),
        ),
        Key("initial", TEXT, "The state at time 0; the first by default.", False, ("start",)),
    ],
)


def _chain(fields: Fields, path: KeyPath, reader: Reader) -> Markov:
    levels = fields["levels"]
    if not levels:
        message = "there are no states; list them, as in {up: 100, down: 0}"
        raise reader.report((*path, "levels"), message)
    if len(levels) > limits.MAX_CHAIN_STATES:
        message = f"a chain may have {limits.MAX_CHAIN_STATES} states at most"
        raise reader.limit((*path, "levels"), f"{message}; split it into independent elements")
    check_sign(min(levels.values()), (*path, "levels"), reader)
    _check_names(fields, path, reader)
    initial = fields.get("initial", next(iter(levels)))
    names = sorted(levels, key=lambda name: name != initial)
    reach = reachable(len(names), _jumps(fields["rates"], names))[0]
    names = [name for state, name in enumerate(names) if reach >> state & 1]
    chain = Markov(tuple(levels[name] for name in names), _jumps(fields["rates"], names))
    if not reader.has_time:
        _check_repair(chain, names, path, reader)
    return chain


def _check_names(fields: Fields, path: KeyPath, reader: Reader) -> None:
    earlier = len(reader.problems)

    def check(name: str, *keys: str) -> None:
        if name not in fields["levels"]:
            advice = suggest(name, list(fields["levels"]))
            message = f"{quoted(name)} is not a state under 'levels'; {advice}"
            reader.report((*path, *keys), message, at_key=keys != ("initial",))

    if "initial" in fields:
        check(fields["initial"], "initial")
    for source, targets in fields["rates"].items():
        check(source, "rates", source)
        for target, rate in targets.items():
            if target != source:
                check(target, "rates", source, target)
            elif rate:
                message = "a state has no rate to itself; list only the jumps to other states"
                reader.report((*path, "rates", source, target), message, at_key=True)
    if len(reader.problems) > earlier:
        raise Reported


def _jumps(rates: dict[str, dict[str, float]], names: list[str]) -> tuple[Jump, ...]:
    number = {name: state for state, name in enumerate(names)}
    return tuple(
        Jump(number[source], number[target], float(rate))
        for source in names
        for target, rate in rates.get(source, {}).items()
        if rate
    )


def _check_repair(chain: Markov, names: list[str], path: KeyPath, reader: Reader) -> None:
    """To end for good at one level, short of the best, is to go without repair."""
    if reader.type is None:
        return
    best = (max if reader.type.higher_is_better else min)(chain.levels)
    for states in closed_classes(chain):
        if len(levels := {chain.levels[state] for state in states}) == 1 and best not in levels:
            reader.has_time = True  # One missing `time` is one mistake, however many laws need it.
            name = names[states[0]]
            message = (
                f"nothing repairs the state {quoted(name)}, so there is no steady state; "
                "give the model a mission 'time' (or use --time), or give a rate out of it"
            )
            raise reader.report((*path, "levels", name), message, at_key=True)


FAMILY = LawFamily(
    [Key("markov", _CHAIN.kind.then(_chain), "Named states, and the rates between them.")],
    lambda fields, path, reader: fields["markov"],
)
