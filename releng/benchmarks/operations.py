"""Run by releng/operations-benchmark, with the launcher, the shared folder and the number of runs."""

import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TOWBAR, SHARED, RUNS = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
OPERATIONAL = ["--rules", "operational"]
# An airport, its arrival and departure runways, and the movements of a day of 17 hours.
BUSY_RUNWAYS = [("arlanda/ESSA.geojson", "01R", "01L", 1100), ("gm/pek1.txt", "01", "36R", 1200)]


def towbar(*arguments: object) -> float:
    """Runs a command, and gives its wall time in seconds."""
    start = time.perf_counter()
    done = subprocess.run([TOWBAR, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode > 1:
        sys.exit(done.stderr)
    return time.perf_counter() - start


def ratio(label: str, base: list[object], other: list[object], target: int) -> None:
    """The two take turns, so that a slow spell falls on both. The first turn warms the caches."""
    turns = [(towbar("solve", *base), towbar("solve", *other)) for _ in range(RUNS + 1)][1:]
    first, second = (statistics.median(times) for times in zip(*turns))
    print(f"| {label} | {first:.2f} | {second:.2f} | {second / first:.1f} | {target} |", flush=True)


def hopeless(path: Path) -> Path:
    """2,000 movements in two hours at three stands."""
    draw = random.Random(1)
    rows = ["flight,type,time,stand,runway,aircraft"]
    for i in range(2000):
        clock = time.strftime("%H:%M:%S", time.gmtime(6 * 3600 + i * 7200 // 2000))
        aircraft = draw.choice(["A320"] * 7 + ["B77W"])
        rows.append(f"F{i},{draw.choice('AD')},{clock},S{draw.randint(1, 3)},09,{aircraft}")
    path.write_text("\n".join(rows))
    return path


def ten_days(hub: Path, path: Path) -> Path:
    scenario = json.loads(hub.read_text(encoding="utf-8"))
    scenario["flights"] = [
        {**flight, "id": f"{flight['id']}/{day}", "ready": f"{flight['ready']}+{day}"}
        for day in range(10)
        for flight in scenario["flights"]
    ]
    path.write_text(json.dumps(scenario), encoding="utf-8")
    return path


def speed(scratch: Path) -> None:
    print("| Whole process, s | Base | Operational | Ratio | Target |")
    hubs = sorted((SHARED / "data/hubs").glob("*.towbar"))
    for hub in hubs:
        ratio(f"{hub.stem}, over the paper's rules", [hub], [hub, *OPERATIONAL], 3)
    overload = [SHARED / "cases/faults/three.osm", "--schedule", hopeless(scratch / "overload.csv")]
    ratio("A hopeless overload, over the paper's rules", overload, overload + OPERATIONAL, 5)
    for hub in hubs:
        days = ten_days(hub, scratch / "days.towbar")
        ratio(f"{hub.stem}, ten days over one", [hub, *OPERATIONAL], [days, *OPERATIONAL], 12)


def departure_delay(day: Path, method: str, plan: Path) -> tuple[float, dict[str, str]]:
    towbar("solve", day, *OPERATIONAL, "--method", method, "--out", plan)
    solved = json.loads(plan.read_text(encoding="utf-8"))
    return sum(f["delayMs"] for f in solved["flights"] if f["type"] == "departure") / 1000, solved["details"]


def runway(scratch: Path) -> None:
    print("\n| Departures' delay, s | qpptw | optimise | The runway's least | Ratio (target 1.4) | Bound, all flights |")
    for airport, arrivals, departures, movements in BUSY_RUNWAYS:
        use, day, plan = scratch / "use.csv", scratch / "day.towbar", scratch / "plan.json"
        use.write_text(f"from,until,arrivals,departures\n,,{arrivals},{departures}\n")
        towbar("generate", SHARED / "data" / airport, "--runway-use", use, "--movements", movements, "--hours", 17, "--out", day)
        first, _ = departure_delay(day, "qpptw", plan)
        best, details = departure_delay(day, "optimise", plan)
        least, bound = (int(details[key]) / 1000 for key in ("runwayBoundMs", "lowerBoundMs"))
        print(f"| {airport}, {movements} | {first:,.0f} | {best:,.0f} | {least:,.0f} | {best / least:.2f} | {bound:,.0f} |", flush=True)


with tempfile.TemporaryDirectory() as folder:
    os.environ["TOWBAR_HOME"] = str(Path(folder) / "home")
    speed(Path(folder))
    runway(Path(folder))
