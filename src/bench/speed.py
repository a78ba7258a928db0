"""phifront's speed beside SciPy and NumPy in one run, and its growth with the size of the job.

Run from the project's root on an idle machine. It needs NumPy and SciPy, and prints Markdown.

    python3 src/bench/speed.py
"""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.integrate import quad
from scipy.signal import upfirdn

LAUNCHER = str(Path("phifront").resolve())

# A child inherits its parent's peak memory, so a small parent starts the commands.
MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_maxrss / 1024, used.ru_utime + used.ru_stime)
"""


def scipy_evaluations(count):
    """Bias and noise of random power weights at degree 3, by five calls of quad each."""
    for p, q in np.random.default_rng(1).uniform((1, 0.5), (20, 20), (count, 2)).tolist():
        i0, i2, i4, i6 = (quad(lambda x: (1 - x**p) ** q * x**k, 0, 1)[0] for k in (0, 2, 4, 6))
        squares = quad(lambda x: ((1 - x**p) ** q * (i4 - x * x * i2)) ** 2, 0, 1)[0]
        determinant = i0 * i4 - i2 * i2
        yield (i2 * i6 - i4 * i4) / determinant, squares / (2 * determinant**2)


def by_upfirdn(mask, data):
    for _ in range(3):
        data = upfirdn(mask, data, 2)


def by_convolve(mask, data):
    for _ in range(3):
        finer = np.empty(2 * len(data))
        finer[::2] = np.convolve(data, mask[1::2], "same")
        finer[1::2] = np.convolve(data, mask[::2], "same")
        data = finer


def seconds(work, repeats=5):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def process(command, folder, repeats=5, cpu=False):
    """The median seconds, on the clock or of all cores, and the peak megabytes of a whole process."""
    runs = [subprocess.check_output([sys.executable, "-S", "-c", MEASURE, *command], cwd=folder).split()
            for _ in range(repeats)]
    return statistics.median(float(run[2 if cpu else 0]) for run in runs), max(float(run[1]) for run in runs)


def jmh(folder, arguments):
    """Seconds per call, by benchmark and bandwidth."""
    result = Path(folder, "jmh.json")
    subprocess.run(["mvn", "-q", "-Dquick", "-Pbench", "test-compile", "exec:exec",
                    f"-Djmh={arguments} -rf json -rff {result}"], check=True, stdout=subprocess.DEVNULL)
    return {row.get("params", {}).get("bandwidth", "evaluate"): row["primaryMetric"]["score"] / 1e6
            for row in json.loads(result.read_text())}


def peers(masks):
    """Seconds for one evaluation, and for refining with each mask."""
    data = np.random.default_rng(1).random(10**6)
    times = {bandwidth: min(seconds(lambda: way(mask, data)) for way in (by_upfirdn, by_convolve))
             for bandwidth, mask in masks.items()}
    return {"evaluate": seconds(lambda: list(scipy_evaluations(2000))) / 2000, **times}


def row(work, own, peer, unit):
    scale = {"s": 1, "ms": 1e3, "µs": 1e6}[unit]
    print(f"| {work} | {own * scale:.3g} {unit} | {peer * scale:.3g} {unit} | {peer / own:.1f} |", flush=True)


def beside_peers(folder):
    """The two sides take turns, since a shared machine's speed drifts."""
    masks = {bandwidth: np.array(json.loads(subprocess.check_output(
        [LAUNCHER, "scheme", "epan", "--bandwidth", bandwidth, "--json"]))["mask"]) for bandwidth in ("9.5", "41.5")}
    turns = [(jmh(folder, "Benchmarks"), peers(masks)) for _ in range(3)]
    own, peer = ({key: statistics.median(turn[key] for turn in side) for key in side[0]} for side in zip(*turns))
    front = [LAUNCHER, "front", "--family", "power", "--no-plots", "--evaluations", "10000"]
    turns = [(process(front, folder, 1)[0], seconds(lambda: list(scipy_evaluations(10_000)), 1)) for _ in range(9)]
    print("| Work | phifront | Peer | Ratio |\n|---|---|---|---|")
    row("One evaluation", own["evaluate"], peer["evaluate"], "µs")
    row("`front --family power --no-plots --evaluations 10000`", *map(statistics.median, zip(*turns)), "s")
    for bandwidth in masks:
        row(f"Refining, λ = {bandwidth}", own[bandwidth], peer[bandwidth], "ms")
    scalar = jmh(folder, "refine -jvmArgsAppend -XX:-UseSuperWord")
    print("\nRefining without the JIT's vectoriser takes",
          " and ".join(f"{scalar[key] / own[key]:.1f}" for key in scalar), "times as long.\n")


def write_signal(path, count, uneven=False):
    random = np.random.default_rng(1)
    t = np.sort(random.random(count)) if uneven else np.arange(count) / count
    y = np.sin(20 * t) + np.exp(-(((t - 0.5) / 0.02) ** 2)) + 0.2 * random.standard_normal(count)
    np.savetxt(path, np.c_[t * count, y], fmt="%.12g,%.6f", header="t,y", comments="")


def growth(folder):
    write_signal(Path(folder, "1e5.csv"), 10**5)
    write_signal(Path(folder, "1e6.csv"), 10**6)
    write_signal(Path(folder, "uneven-1e5.csv"), 10**5, uneven=True)
    angle = np.linspace(0, 2 * np.pi, 10**5, endpoint=False)
    ellipse = np.c_[3 * np.cos(angle), np.sin(angle)] + 0.2 * np.random.default_rng(1).standard_normal((10**5, 2))
    np.savetxt(Path(folder, "ellipse-1e5.csv"), ellipse, fmt="%.6f,%.6f", header="x,y", comments="")
    print("| Command | Seconds | Peak MB |\n|---|---|---|")
    jar = ["java", "-jar", str(Path("target/phifront.jar").resolve())]
    for command in ("front", "front --family power --no-plots"):
        print("| `java -jar phifront.jar {}` | {:.1f} | {:.0f} |".format(command, *process([*jar, *command.split()], folder, 3)))
    for command in ("front", "front --population 1000 --evaluations 100000", "front --stage limit",
                    "front --bandwidth 9.5", "front --bandwidth 95.5",
                    "front --stage limit --bandwidth 9.5", "front --stage limit --bandwidth 95.5",
                    "front --stopband 0.25 --bandwidth 21.5",
                    "scheme epan --bandwidth 200.5", "scheme epan --bandwidth 2005.5",
                    "refine 1e5.csv --weight epan --bandwidth 41.5", "refine 1e6.csv --weight epan --bandwidth 41.5",
                    "tune 1e5.csv", "tune 1e5.csv --adaptive", "tune 1e6.csv", "tune uneven-1e5.csv", "tune ellipse-1e5.csv --closed"):
        repeats = 1 if "1e6" in command or "stopband" in command else 3
        print("| `{}` | {:.1f} | {:.0f} |".format(command, *process([LAUNCHER, *command.split()], folder, repeats)), flush=True)


def targets(folder):
    """Pairs of commands that take turns."""
    random = np.random.default_rng(1)
    t = np.arange(1000)
    waves = np.sin(t[:, None] / random.uniform(30, 50, 500) + random.uniform(0, 6, 500))
    np.savetxt(Path(folder, "wide.csv"), np.c_[t, waves + 0.3 * random.standard_normal(waves.shape)], fmt="%.5g",
               delimiter=",", header=",".join(["t", *(f"y{i}" for i in range(500))]), comments="")
    front, tune, scheme = "front --no-plots", "tune 1e5.csv --no-plots", "1e6.csv --weight epan --bandwidth 41.5"
    print("\n| Command | Over | Ratio |\n|---|---|---|")
    for command, base in ((f"{front} --stage limit", front), (f"{front} --stage limit --bandwidth 95.5", front),
                          (f"{front} --stage limit --bandwidth 999", front), ("tune wide.csv --no-plots", tune),
                          (f"{tune} --adaptive", tune), (f"smooth {scheme}", f"refine {scheme} --levels 1")):
        turns = [[process([LAUNCHER, *one.split()], folder, 1)[0] for one in (command, base)]
                 for _ in range(1 if "999" in command else 3)]
        print(f"| `{command}` | `{base}` | {statistics.median(own / other for own, other in turns):.1f} |", flush=True)


if __name__ == "__main__":
    subprocess.run([LAUNCHER, "--version"], check=True, stdout=sys.stderr)
    with tempfile.TemporaryDirectory() as scratch:
        beside_peers(scratch)
        growth(scratch)
        targets(scratch)
