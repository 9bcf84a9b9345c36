"""Draws standard routes that keep arrivals and departures apart, for releng/standard-routes.

standard_routes.py draw SCENARIO SHORTEST_PLAN OUT
standard_routes.py row NAME LP2_SHORTEST LP2_STANDARD SHORTEST STANDARD MAY_LEAVE FREE
"""

import heapq
import json
import sys
from collections import defaultdict
from typing import Any

Json = dict[str, Any]

# A second on an edge that departures use the other way counts as this many.
HEAD_ON_WEIGHT = 3


def load(path: str) -> Json:
    with open(path, encoding="utf-8") as file:
        document: Json = json.load(file)
    return document


def inbound_ways(plan: Json) -> dict[str, list[tuple[str, int]]]:
    """By node, the nodes that an arrival can go on to, and at what cost."""
    outbound = {
        step
        for flight in plan["flights"]
        if flight["type"] == "departure"
        for step in zip(flight["nodes"], flight["nodes"][1:])
    }
    ways = defaultdict(list)
    for edge in plan["network"]["edges"]:
        ends = edge["from"], edge["to"]
        for tail, head in [ends] if edge["oneWay"] else [ends, ends[::-1]]:
            ways[tail].append((head, edge["ms"] * (HEAD_ON_WEIGHT if (head, tail) in outbound else 1)))
    return ways


def cheapest(ways: dict[str, list[tuple[str, int]]], stands: set[str], origin: str, stand: str) -> list[str]:
    queue, reached = [(0, [origin])], set()
    while queue[0][1][-1] != stand:
        cost, path = heapq.heappop(queue)
        if path[-1] not in reached and path[-1] not in stands:
            reached.add(path[-1])
            for head, ms in ways[path[-1]]:
                heapq.heappush(queue, (cost + ms, path + [head]))
    return queue[0][1]


def draw(scenario_path: str, plan_path: str, out: str) -> None:
    """Gives each stand a route to and from each runway end, after the first flight that needs it."""
    scenario, plan = load(scenario_path), load(plan_path)
    ways = inbound_ways(plan)
    nodes = {node["id"] for node in scenario["layout"]["nodes"]}
    stands = {node["id"] for node in plan["network"]["nodes"] if node["kind"] == "stand"}
    ends = {f["id"]: f["from"].get("runway") or f["to"].get("runway") for f in scenario["flights"]}
    routes = {}
    for flight in plan["flights"]:
        shortest, lands = flight["nodes"], flight["type"] == "arrival"
        stand = shortest[-1 if lands else 0]
        key = flight["type"], ends[flight["id"]], stand
        if key not in routes:
            way = cheapest(ways, stands, shortest[0], stand) if lands else shortest
            passed = [node for node in way[1:-1] if node in nodes]
            aside = [node for node in passed if node not in shortest]
            via = aside or passed[-1:] if lands else passed[:1]
            routes[key] = {"type": key[0], "runwayEnd": key[1], "stands": [stand], "via": via}
    scenario["procedures"] = {"routes": [route for route in routes.values() if route["via"]]}
    scenario["settings"]["rule.standard-routes"] = "on"
    with open(out, "w", encoding="utf-8") as file:
        json.dump(scenario, file)


def row(name: str, *paths: str) -> None:
    """A standard route raises the minimum time, so all plans are set against the shortest paths."""
    plans = [load(path)["flights"] for path in paths]
    _, _, shortest, standard, _, _ = plans
    least_ms = sum(flight["minimumMs"] for flight in shortest)
    lost = [(sum(f["minimumMs"] + f["delayMs"] for f in plan) - least_ms) / 1000 for plan in plans]
    direct, routed = (sum(f["minimumMs"] for f in plan if f["type"] == "arrival") for plan in (shortest, standard))
    cells = [name, f"{routed / direct - 1:.0%}", *(f"{s:.0f}" for s in lost), f"{1 - lost[5] / lost[3]:.0%}"]
    print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    (draw if sys.argv[1] == "draw" else row)(*sys.argv[2:])
