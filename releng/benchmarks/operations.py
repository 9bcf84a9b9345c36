"""Run by releng/operations-benchmark, with the launcher, the shared folder, the number of runs and the parts."""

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
GATWICK = SHARED / "data/gatwick"
TWICE = [GATWICK / "as-imported.towbar", "--schedule", GATWICK / "twice.csv", "--reassign-runways"]


def towbar(*arguments: object) -> float:
    """Runs a command, and gives its wall time in seconds."""
    start = time.perf_counter()
    done = subprocess.run([TOWBAR, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode > 1:
        sys.exit(done.stderr)
    return time.perf_counter() - start


def ratio(label: str, base: list[object], other: list[object], target: int, command: str = "solve") -> None:
    """The two take turns, so that a slow spell falls on both. The first turn warms the caches."""
    turns = [(towbar("solve", *base), towbar(command, *other)) for _ in range(RUNS + 1)][1:]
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
    twice = scratch / "twice.towbar"
    towbar("import", *TWICE, "--out", twice)
    study = [twice, "--kind", "options", "--against", twice, "--replications", 2, "--threads", 1]
    ratio("Twice Gatwick's traffic, an options study of two varied days over solve", [twice], study, 10, "study")
    for hub in hubs:
        days = ten_days(hub, scratch / "days.towbar")
        ratio(f"{hub.stem}, ten days over one", [hub, *OPERATIONAL], [days, *OPERATIONAL], 12)


def solved(plan: Path, *arguments: object) -> dict:
    towbar("solve", *arguments, *OPERATIONAL, "--out", plan)
    return json.loads(plan.read_text(encoding="utf-8"))


def delay(plan: dict, *types: str) -> float:
    return sum(f["delayMs"] for f in plan["flights"] if f["type"] in types) / 1000


def optimiser(scratch: Path) -> None:
    days = [SHARED / "data/hubs/EGLL.towbar", SHARED / "data/hubs/EHAM.towbar", GATWICK / "800-mixed.towbar"]
    for airport, arrivals, departures, movements in BUSY_RUNWAYS:
        use = scratch / "use.csv"
        use.write_text(f"from,until,arrivals,departures\n,,{arrivals},{departures}\n")
        days.append(scratch / f"{Path(airport).stem}.towbar")
        towbar("generate", SHARED / "data" / airport, "--runway-use", use, "--movements", movements, "--hours", 17, "--out", days[-1])
    print("\n| Delay, s | qpptw | optimise | The runways' least | Ratio | Departures | Their least | Ratio | Gap |")
    for day in days:
        first = delay(solved(scratch / "plan.json", day), "arrival", "departure", "tow")
        best = solved(scratch / "plan.json", day, "--method", "optimise")
        total, departures = delay(best, "arrival", "departure", "tow"), delay(best, "departure")
        least, theirs, bound = (int(best["details"][key]) / 1000 for key in ("allRunwaysBoundMs", "runwayBoundMs", "lowerBoundMs"))
        print(
            f"| {day.stem} | {first:,.0f} | {total:,.0f} | {least:,.0f} | {total / least:.2f} "
            f"| {departures:,.0f} | {theirs:,.0f} | {departures / theirs:.2f} | {1 - bound / total:.0%} |",
            flush=True,
        )


def rate_under_queue(plan: dict) -> tuple[float, float]:
    """The movements an hour, and the hours, while an arrival and a departure are both a minute overdue."""
    movements = [
        (f.get("landingMs", f["timesMs"][-1]), f.get("landingDueMs", f["readyMs"] + f["minimumMs"]), f["type"])
        for f in plan["flights"]
        if f["type"] != "tow"
    ]
    movements.sort()
    gaps = [
        movements[i + 1][0] - ms
        for i, (ms, _, _) in enumerate(movements[:-1])
        if len({kind for _, due, kind in movements[i + 1 :] if due < ms - 60_000}) == 2
    ]
    return 3_600_000 * len(gaps) / sum(gaps), sum(gaps) / 3_600_000


def standing_queue(scratch: Path) -> None:
    print("\n| Movements an hour | Hours of queue | solve | The capacity study | Share (target 92%) |")
    for label, day, end in [("800 movements", [GATWICK / "800-mixed.towbar"], "08R"), ("1,800 movements", TWICE, "26L")]:
        rate, hours = rate_under_queue(solved(scratch / "plan.json", *day))
        study = [TOWBAR, "study", *map(str, day), "--kind", "capacity", "--land-on", end, "--depart-from", end, "--format", "json"]
        capacity = json.loads(subprocess.run(study, capture_output=True, text=True, check=True).stdout)["figures"]["balancedPerHour"]
        print(f"| Gatwick {end}, {label} | {hours:.1f} | {rate:.1f} | {capacity:.1f} | {rate / capacity:.0%} |", flush=True)


with tempfile.TemporaryDirectory() as folder:
    os.environ["TOWBAR_HOME"] = str(Path(folder) / "home")
    for part in (speed, standing_queue, optimiser):
        if part.__name__ in (sys.argv[4:] or [part.__name__]):
            part(Path(folder))
