"""Prints a GEXF or GraphML file as NetworkX reads it."""

import json
import sys

import networkx

path = sys.argv[1]
graph = networkx.read_gexf(path) if path.endswith(".gexf") else networkx.read_graphml(path)
edges = [[*sorted(ends), data] for *ends, data in graph.edges(data=True)]
print(json.dumps({"nodes": dict(graph.nodes(data=True)), "edges": edges}))
