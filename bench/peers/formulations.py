"""Builds the models."""

from .classes import CLASSES
from .covers import cover_edges, cover_vertices
from .graph import count, members
from .model import Model, Row
from .oracle import Mask, Point
from .search import Search

#: Up to this degree, the orientation has a row for every two neighbours that are not adjacent.
SMALL_DEGREE = 12


def build(search: Search, kind: str) -> Model:
    """The kind is `obstructions`, `extended`, or `ordering`, whose arcs the solver must keep free of cycles."""
    model = Model(search.graph.size, search.kernel.forced)
    add_class_cuts(search, model)
    if kind == "extended" and CLASSES[search.settings.graph_class].split:
        add_partition(search, model)
    elif kind != "obstructions":
        add_orientation(search, model, exact=kind == "ordering")
    return model


def add_class_cuts(search: Search, model: Model) -> None:
    """A forest keeps two vertices of a clique, and a class without some star few leaves of a larger one."""
    graph = search.graph
    if search.settings.graph_class == "forest":
        cliques = cover_edges(graph.rows, (1 << graph.size) - 1)
        model.cuts += [Row(clique, [1] * len(clique), len(clique) - 2) for clique in cliques if len(clique) > 3]
    if most := CLASSES[search.settings.graph_class].star:
        strangers = graph.strangers()
        for v, row in enumerate(graph.rows):
            for leaves in (cover_edges if count(row) <= 2 * SMALL_DEGREE else cover_vertices)(strangers, row):
                if (excess := len(leaves) - most) > 1:
                    model.cuts.append(Row([v, *leaves], [excess] + [1] * len(leaves), excess))


def add_partition(search: Search, model: Model) -> None:
    """Each vertex is deleted, in the clique or in the independent set. This is exact for split graphs."""
    graph = search.graph
    everyone = (1 << graph.size) - 1
    inside, outside = model.add_variables(graph.size), model.add_variables(graph.size)
    choices = [[v, inside[v], outside[v]] for v in range(graph.size)]
    model.at_least_one += choices
    model.at_most_one += choices
    for side, rows in ((inside, graph.strangers()), (outside, graph.rows)):
        model.at_most_one += [[side[v] for v in rivals] for rivals in cover_edges(rows, everyone) if len(rivals) > 1]
    search.oracle.take_for_granted("split")

    def extend(kept: Mask, values: Point) -> None:
        # By Hammer and Simeone, the vertices of highest degree form the clique.
        bits = sum(1 << v for v in range(graph.size) if kept[v])
        degrees = sorted(((count(graph.rows[v] & bits), v) for v in members(bits)), reverse=True)
        for place, (degree, v) in enumerate(degrees):
            values[inside[v] if degree >= place else outside[v]] = 1

    model.extend = extend


def add_orientation(search: Search, model: Model, exact: bool) -> None:
    """Each kept edge points to the end that is eliminated later, so the arcs from a vertex end in a clique."""
    graph = search.graph
    for u, v in graph.edges:
        model.arcs[u, v], model.arcs[v, u] = model.add_variables(2)
        model.at_least_one.append([u, v, model.arcs[u, v], model.arcs[v, u]])
    # In a forest that clique is a single vertex.
    forest = search.settings.graph_class == "forest"
    strangers = graph.strangers()
    for v, row in enumerate(graph.rows):
        cover = cover_edges if exact or count(row) <= SMALL_DEGREE else cover_vertices
        for heads in [list(members(row))] if forest else cover(strangers, row):
            model.at_most_one.append([v, *(model.arcs[v, head] for head in heads)])
    if forest or not any(graph.rows[u] & graph.rows[v] for u, v in graph.edges):
        # The last vertex has no arc. Some vertex is kept, in an optimum.
        variables = [*range(graph.size), *model.arcs.values()]
        model.cuts.append(Row(variables, [-1] * len(variables), 1 - graph.size))

    def extend(kept: Mask, values: Point) -> None:
        place = {v: i for i, v in enumerate(search.oracle.elimination_order(kept))}
        for u, v in graph.edges:
            if u in place and v in place:
                values[model.arcs[(u, v) if place[u] < place[v] else (v, u)]] = 1

    model.extend = extend


def suits_extension(search: Search) -> bool:
    """Whether the extended model is likely to repay its size in a MIP. Triangles weaken the orientation."""
    graph_class = search.settings.graph_class
    if CLASSES[graph_class].split or graph_class == "forest":
        return True
    return (CLASSES[graph_class].cyclic or graph_class == "interval") and search.graph.triangles_per_edge() < 1.5
