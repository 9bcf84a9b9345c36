"""compare_allocators.py TOWBAR DATA [SEEDS [RULES...]]: see releng/stands."""

import csv
import json
import random
import re
import subprocess
import sys
import tempfile
import zipfile
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from statistics import mean
from xml.etree import ElementTree

VARIED_DAYS = 3
READY_SPREAD_SECONDS = 120
PUSHBACK_CAUSES = {"Blocked by a pushback", "Unable to push"}


@dataclass(frozen=True)
class Airport:
    name: str
    layout: str
    movements: int  # 0 to keep the file's own traffic
    contact: str  # the names of the stands that are taken to be at a pier
    rules: str = ""


AIRPORTS = [
    Airport("Arlanda", "arlanda/ESSA.geojson", 600, r"F\d+[LR]?|[1-6]?\d[A-Z]?"),
    Airport("Gatwick", "osm/EGKK.geojson", 800, r"([1-35]?\d|4[6-9]|1[01]\d|5[5-7]\d)[A-Z]?", "gates/EGKK-stands.csv"),
    Airport("Manchester", "gm/MANC_1day_1.0_GM.txt", 0, r"([1-5]?\d|2[01]\d)[A-Z]?"),
]


@dataclass(frozen=True)
class Day:
    """A routed day's sums, in seconds."""

    pushback_delay: float
    delay: float
    taxi: float


class Bench:
    def __init__(self, launcher: str, data: Path, scratch: Path) -> None:
        self.launcher, self.data, self.scratch = launcher, data, scratch

    def towbar(self, *arguments: object) -> str:
        run = subprocess.run([self.launcher, *map(str, arguments)], capture_output=True, text=True, check=False)
        if run.returncode > 1:
            sys.exit(f"towbar {' '.join(map(str, arguments))} failed: {run.stderr}")
        return run.stdout

    def traffic(self, airport: Airport, seed: int, rules: str) -> Path:
        """The airport with its stand rules and a day's flights."""
        scenario, table = self.scratch / "traffic.towbar", self.scratch / "stands.csv"
        self.towbar("import", self.data / airport.layout, "--out", scenario)
        given = {}
        if airport.rules:
            with open(self.data / airport.rules, encoding="utf-8") as file:
                given = {row["stand"]: row for row in csv.DictReader(file)}
        nodes = json.loads(scenario.read_text(encoding="utf-8"))["layout"]["nodes"]
        with open(table, "w", encoding="utf-8", newline="") as file:
            rows = csv.DictWriter(file, ["stand", "largest span", "excludes", "contact"])
            rows.writeheader()
            for name in sorted({node.get("name") or node["id"] for node in nodes if node["kind"] == "stand"}):
                contact = "yes" if re.fullmatch(airport.contact, name) else "no"
                rows.writerow({**given.get(name, {}), "stand": name, "contact": contact})
        options = ["--stands", table, "--rules", rules, "--seed", seed, "--out", scenario]
        if airport.movements:
            self.towbar("generate", scenario, "--movements", airport.movements, "--hours", 18, "--no-stands", *options)
        else:
            self.towbar("import", scenario, *options)
        return scenario

    def allocate(self, traffic: Path, allocator: str) -> tuple[Path, int]:
        """The scenario with stands, and how many of its movements are on contact stands."""
        scenario = self.scratch / f"{allocator}.towbar"
        said = self.towbar("allocate", traffic, "--all", "--set", f"stand.allocator={allocator}", "--out", scenario)
        return scenario, int(re.findall(r"([\d,]+) of [\d,]+ arrivals", said)[0].replace(",", ""))

    def route(self, scenario: Path) -> Day:
        plan, book = self.scratch / "plan.json", self.scratch / "plan.xlsx"
        self.towbar("solve", scenario, "--out", plan, "--out", book)
        flights = json.loads(plan.read_text(encoding="utf-8"))["flights"]
        heading, *causes = second_sheet(book)
        cause, seconds = heading.index("Cause"), next(i for i, text in enumerate(heading) if text.startswith("Delay"))
        return Day(
            sum(float(row[seconds]) for row in causes if row[cause] in PUSHBACK_CAUSES),
            sum(flight["delayMs"] for flight in flights) / 1000,
            sum(flight["minimumMs"] + flight["delayMs"] for flight in flights) / 1000,
        )

    def vary(self, scenario: Path, day: int) -> Path:
        """The same stands with every time shifted. A flight's shift depends only on its id and the day."""
        content = json.loads(scenario.read_text(encoding="utf-8"))
        for flight in content["flights"]:
            shift = max(-3, min(3, random.Random(f"{flight['id']} {day}").gauss(0, 1))) * READY_SPREAD_SECONDS
            for field in {"ready", "atDestination", "landing"} & flight.keys():
                flight[field] = shifted(flight[field], shift)
        varied = self.scratch / "varied.towbar"
        varied.write_text(json.dumps(content), encoding="utf-8")
        return varied


def shifted(time: str, seconds: float) -> str:
    if " " in time:
        return str(datetime.fromisoformat(time) + timedelta(seconds=round(seconds)))
    clock, days = re.findall(r"([\d:.]+)([+-]\d+)?", time)[0]
    start = datetime(2000, 1, 1)
    moved = datetime.fromisoformat(f"{start.date()} {clock}") + timedelta(int(days or 0), round(seconds))
    return f"{moved.time()}{(moved - start).days:+d}"


def second_sheet(book: Path) -> list[list[str]]:
    """The cells of each row, as far as none before them is empty."""
    with zipfile.ZipFile(book) as parts:
        texts = ["".join(item.itertext()) for item in ElementTree.fromstring(parts.read("xl/sharedStrings.xml"))]
        sheet = ElementTree.fromstring(parts.read("xl/worksheets/sheet2.xml"))
    return [
        [texts[int("".join(cell.itertext()))] if cell.get("t") == "s" else "".join(cell.itertext()) for cell in row]
        for row in sheet.iterfind(".//{*}row")
    ]


def change(before: list[float], after: list[float]) -> str:
    percent = f"{mean(after) / mean(before) - 1:+.0%}".replace("-", "−")
    return f"{mean(before):,.0f} → {mean(after):,.0f} ({percent})"


def row(bench: Bench, airport: Airport, rules: str, seeds: int) -> str:
    contact: dict[str, list[int]] = {"blind": [], "routed": []}
    planned: dict[str, list[Day]] = {"blind": [], "routed": []}
    varied: dict[str, list[Day]] = {"blind": [], "routed": []}
    for seed in range(1, seeds + 1):
        traffic = bench.traffic(airport, seed, rules)
        for allocator in contact:
            scenario, count = bench.allocate(traffic, allocator)
            contact[allocator].append(count)
            planned[allocator].append(bench.route(scenario))
            varied[allocator] += [bench.route(bench.vary(scenario, seed * 100 + day)) for day in range(VARIED_DAYS)]

    def both(days: dict[str, list[Day]], figure: str) -> str:
        return change(*([getattr(day, figure) for day in days[allocator]] for allocator in ("blind", "routed")))

    cells = [airport.name, rules, f"{mean(contact['blind']):.0f} → {mean(contact['routed']):.0f}"]
    cells += [both(planned, "pushback_delay"), both(planned, "delay"), both(planned, "taxi")]
    cells += [both(varied, "pushback_delay"), both(varied, "taxi")]
    return "| " + " | ".join(cells) + " |"


def main(launcher: str, data: str, seeds: str = "3", *rule_sets: str) -> None:
    print("| Airport | Rules | On contact | Pushback delay | All delay | Taxi time | Pushback delay, varied | Taxi time, varied |")
    print("| --- | --- |" + " ---: |" * 6)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(launcher, Path(data), Path(scratch))
        for rules in rule_sets or ("paper", "operational"):
            for airport in AIRPORTS:
                print(row(bench, airport, rules, int(seeds)), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
