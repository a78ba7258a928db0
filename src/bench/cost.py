"""The CPU time of many short pieces over that of one plain series with as many values, and the peak memory of a long one.

Run from the project's root on an idle machine. It needs NumPy and SciPy, and prints Markdown.

    python3 src/bench/cost.py
"""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from speed import LAUNCHER, process, write_signal

VALUES = 10**5
SCHEME = "--weight epan --bandwidth 21.5"


def write_inputs(folder):
    random = np.random.default_rng(1)
    write_signal(Path(folder, "plain.csv"), VALUES)
    write_signal(Path(folder, "1e6.csv"), 10**6)
    series, t = np.divmod(np.arange(VALUES), 50)
    waves = np.sin(t / random.uniform(5, 15, 2000)[series] + random.uniform(0, 6, 2000)[series])
    np.savetxt(Path(folder, "series.csv"), np.c_[series, t, waves + 0.2 * random.standard_normal(VALUES)],
               fmt="s%d,%d,%.6f", header="id,t,y", comments="")
    t = np.arange(VALUES)
    piece = np.searchsorted(100 * np.arange(1, 1001) - random.integers(10, 70, 1000), t)
    steps = piece % 2 * 3 + random.random(1001)[piece] + np.sin(t / 60)
    np.savetxt(Path(folder, "jumps.csv"), np.c_[t, steps + 0.2 * random.standard_normal(VALUES)],
               fmt="%d,%.6f", header="t,y", comments="")


def ratios(folder):
    print("| Command | CPU seconds | With `plain.csv` | Ratio |\n|---|---|---|---|")
    for command, file in (("tune {} --no-plots", "series.csv"), (f"smooth {{}} {SCHEME}", "series.csv"),
                          ("tune {} --adaptive --no-plots", "jumps.csv")):
        turns = [[process([LAUNCHER, *command.format(one).split()], folder, 1, cpu=True)[0]
                  for one in (file, "plain.csv")] for _ in range(3)]
        own, plain = map(statistics.median, zip(*turns))
        print(f"| `{command.format(file)}` | {own:.1f} | {plain:.1f} | {own / plain:.1f} |", flush=True)


if __name__ == "__main__":
    subprocess.run([LAUNCHER, "--version"], check=True, stdout=sys.stderr)
    with tempfile.TemporaryDirectory() as scratch:
        write_inputs(scratch)
        ratios(scratch)
        print(f"\n`tune 1e6.csv` peaks at {process([LAUNCHER, 'tune', '1e6.csv'], scratch, 1)[1]:.0f} MB.")
