"""Networks and relay networks as nodes and links."""

from collections.abc import Sequence

from msrel.formatters.report import graphs, shapes
from msrel.formatters.report.graphs import Graph, Link, Vertex
from msrel.formatters.report.shapes import NOTE_SIZE, Shape
from msrel.model.blocks import Block
from msrel.model.blocks.network import Network
from msrel.model.blocks.relay_network import RelayNetwork

_MOST_LINKS_IN_OUTLINE = 2000
_SMALLEST_SCALE = 0.75  # at which the names can still be read on paper


def graph_of(block: Block) -> Graph | None:
    if isinstance(block, Network):
        links = [Link(start, (end,)) for start, end in block.ends]
        return Graph(block.source, block.sinks, links, block.directed)
    if isinstance(block, RelayNetwork):
        links = [
            Link(each.at, tuple(dict.fromkeys(arc.to for arc in each.arcs)))
            for each in block.transmitters
        ]
        return Graph(block.source, block.sinks, links, directed=True)
    return None


def places(block: Block, graph: Graph) -> list[str]:
    """Where each input stands."""
    sign = "→" if graph.directed else "\N{EN DASH}"
    links = [f"{link.start} {sign} {', '.join(link.ends)}" for link in graph.links]
    return links + [f"at {node}" for node in _equipped(block)]


def _equipped(block: Block) -> tuple[str, ...]:
    return block.nodes if isinstance(block, Network) else ()


def _styles(graph: Graph) -> dict[str, str]:
    nodes = {node: "node" for link in graph.links for node in (link.start, *link.ends)}
    return nodes | dict.fromkeys(graph.sinks, "node sink") | {graph.source: "node source"}


def labelled(
    block: Block, graph: Graph, inputs: Sequence[Shape], width: float, height: float
) -> Shape | None:
    """With a box for each input; None if that cannot be read at this size."""
    if len(graph.links) > _MOST_LINKS_IN_OUTLINE:
        return None
    parts: dict[Vertex, Shape] = dict(enumerate(inputs[: len(graph.links)]))
    styles = _styles(graph)
    for node, style in styles.items():
        parts[node] = _node(node, style)
    for node, shape in zip(_equipped(block), inputs[len(graph.links) :], strict=True):
        parts[node] = _over(_node(node, styles.get(node, "node")), shape)
    for downwards, gap in ((False, 40), (False, 24), (True, 24)):
        shape = graphs.drawn(graph, parts, downwards, gap)
        if (scale := min(1, width / shape.width, height / shape.height)) >= _SMALLEST_SCALE:
            return _scaled(shape, scale)
    return None


def outline(graph: Graph, width: float, height: float) -> list[Shape]:
    """Only the nodes and their links, if even those are not too many."""
    if len(graph.links) > _MOST_LINKS_IN_OUTLINE:
        return []
    parts: dict[Vertex, Shape] = dict.fromkeys(range(len(graph.links)), Shape(0, 0, 0, ""))
    for node, style in _styles(graph).items():
        parts[node] = Shape(12, 12, 6, shapes.titled(shapes.dot(6, 6, 6, style), node))
    shape = graphs.drawn(graph, parts, downwards=False, gap=14)
    return [_scaled(shape, min(1, width / shape.width, max(height, 1) / shape.height))]


def _node(name: str, style: str) -> Shape:
    label = shapes.shortened(name, NOTE_SIZE, 80)
    width = max(24, shapes.text_width(label, NOTE_SIZE) + 14)
    svg = shapes.rect(0, 0, width, 24, style, 12)
    svg += shapes.text(width / 2, 15.5, label, "count white" if "source" in style else "count")
    return Shape(width, 24, 12, shapes.titled(svg, name))


def _over(node: Shape, shape: Shape) -> Shape:
    """A node on top of what stands at it."""
    width = max(node.width, shape.width)
    svg = shape.at((width - shape.width) / 2, 21) + node.at((width - node.width) / 2, 0)
    return Shape(width, 2 * (shape.wire + 21), shape.wire + 21, svg)


def _scaled(shape: Shape, scale: float) -> Shape:
    width, height = int(shape.width * scale), int(shape.height * scale)
    return Shape(width, height, height / 2, f'<g transform="scale({scale:g})">{shape.svg}</g>')
