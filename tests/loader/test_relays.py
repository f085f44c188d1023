import pytest

from tests.loader.loading import TWO, mistake, model

TIME = "type: time\n"
WIDEST = "type: flow-single-path\n"


def line(spec):
    return f"{TWO}system: {{relay_line: {{{spec}}}}}\n"


def network(first="reach: {1: [m]}", second="at: m, reach: {1: [t]}", ends="source: s, sinks: [t]"):
    transmitters = f"[{{at: s, element: a, {first}}}, {{element: b, {second}}}]"
    return f"{TWO}system: {{relay_network: {{{ends}, transmitters: {transmitters}}}}}\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (line("nodes: []"), "this list is empty"),
        (line("nodes: [[a, a], [b]]"), "in this list twice"),
        (line("nodes: [a, b]").replace("0.9", "0.9, count: 2"), "write [a] to put them all"),
        (line("nodes: [a, b], delays: 1"), "only in a model of `type: time`"),
        (TIME + line("nodes: [a, b]"), "it needs 'delays'"),
        (TIME + line("nodes: [a, b], delays: {a: 1}"), "no delay for 'b'"),
        (TIME + line("nodes: [a, b], delays: {a: 1, B: 1}"), "did you mean 'b'?"),
        (TIME + line("nodes: [a, b], delays: {a: 1, b: -1}"), "a finite number of 0 or more"),
        (TIME + line("nodes: [a, {max: [b]}], delays: {a: 1}"), "move it under 'blocks'"),
        (network(ends="source: S, sinks: [t]"), "no transmitter is at 'S'; did you mean 's'?"),
        (network(ends="source: s, sinks: [T]"), "did you mean 't'?"),
        (network(ends="source: s, sinks: [s]"), "is the source"),
        (network(ends="source: s, sinks: [t, t]"), "in this list twice"),
        (network("reach: {0: [m]}"), "an input at 0 is down"),
        (network("reach: {.inf: [m]}"), "an input at .inf is down"),
        (network("reach: {1: [m], 1.0: [t]}"), "the same level"),
        (network("reach: [m]"), "a mapping from levels to nodes"),
        (network("reach: {1: [m]}, delay: 1"), "only in a model of `type: time`"),
        (network("reach: {1: {m: 5}}"), "no meaning under type 'flow'"),
        (WIDEST + network("reach: {1: {m: 5}}"), "other arcs have a capacity"),
        (TIME + network("reach: {1: {m: 5}}"), "has no 'delay'"),
    ],
)
def test_what_has_no_meaning_is_explained(text, words):
    assert words in mistake(text)


def test_a_misspelt_node_is_warned_of_at_both_ends():
    dead_end, unreached = model(network("reach: {1: [n]}")).warnings
    assert "'n' is no sink and has no transmitter" in dead_end.message
    assert "nothing reaches 'm'" in unreached.message


def test_the_delay_of_a_copy_overrides_that_of_its_name():
    text = TIME + line("nodes: [[a], b], delays: {a.2: 5, a: 1, b: 2}")
    assert model(text.replace("0.9", "0.9, count: 2")).system.delays == (1, 5, 2)
