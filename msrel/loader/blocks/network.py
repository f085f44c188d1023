"""`network`: any graph of links between a source and its sinks."""

from msrel.loader.blocks.family import BLOCK, BlockFamily, Site
from msrel.loader.blocks.network_checks import check_graph
from msrel.loader.blocks.network_links import LINKS, NODE
from msrel.loader.hints import listed
from msrel.loader.kinds import BOOLEAN, list_of, named
from msrel.loader.records import Fields, Key, Record
from msrel.model.blocks.network import Network

_TYPES = ("flow", "flow-single-path", "task-competing", "time")
_NETWORK = Record(
    "a network",
    [
        Key("source", NODE, "The node where every path starts.", True, ("from", "start")),
        Key("sinks", list_of(NODE), "The nodes to reach; the worst counts.", True, ("targets",)),
        Key(
            "links", LINKS, "Each is [from, to, block], a table or a file.", True, ("edges", "arcs")
        ),
        Key("directed", BOOLEAN, "Whether links work one way only; false by default."),
        Key("nodes", named(BLOCK), "The block in series with all that passes each failing node."),
    ],
)


def _build(fields: Fields, site: Site) -> Network:
    system_type = site.type or site.reader.type
    if system_type and system_type.name not in _TYPES:
        types = [name for name in _TYPES if (name == "time") != system_type.higher_is_better]
        advice = f"give this block or the model the type {listed(types, 'or')}"
        message = f"a network has no meaning in type {system_type.name!r}; {advice}"
        raise site.reader.report(site.path, message)
    links, nodes = fields["links"], fields.get("nodes", {})
    network = Network(
        (*(link.block for link in links), *nodes.values()),
        fields["source"],
        tuple(fields["sinks"]),
        tuple(link.ends for link in links),
        tuple(nodes),
        fields.get("directed", False),
        site.type,
        path=site.path,
    )
    check_graph(network, links, site.reader)
    return network


_ABOUT = "The maximum flow, or the best single path, from a source to its sinks."
FAMILIES = (BlockFamily(Key("network", _NETWORK.kind, _ABOUT), _build, True),)
