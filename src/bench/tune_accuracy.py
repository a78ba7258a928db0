"""RMSE of `tune` against the truth, beside SciPy's smoothing spline and Savitzky-Golay filter.

Run from the project's root, after `mvn -q -Dquick -DskipTests package`:

    python3 src/bench/tune_accuracy.py
"""

import itertools
import os
import subprocess

import numpy as np
from scipy.interpolate import make_smoothing_spline
from scipy.signal import lfilter, savgol_coeffs, savgol_filter
from scipy.special import j0


def bump(t, centre, width):
    return np.exp(-(((t - centre) / width) ** 2) / 2)


SIGNALS = {
    "sine": lambda t: np.sin(6 * np.pi * t),
    "two tones": lambda t: np.sin(4 * np.pi * t) + 0.5 * np.cos(19 * np.pi * t),
    "bump": lambda t: bump(t, 0.45, 0.08),
    "peaks": lambda t: bump(t, 0.2, 0.02) + 0.6 * bump(t, 0.5, 0.04) + 0.8 * bump(t, 0.75, 0.015),
    "lorentzians": lambda t: 1 / (1 + ((t - 0.35) / 0.02) ** 2) + 0.5 / (1 + ((t - 0.7) / 0.05) ** 2),
    "chirp": lambda t: np.sin(2 * np.pi * (t + 7 * t**2)),
    "ring-down": lambda t: np.exp(-4 * t) * np.cos(16 * np.pi * t),
    "trend": lambda t: np.exp(2 * t),
    "trend and season": lambda t: 3 * t + 0.4 * np.sin(20 * np.pi * t),
    "kink": lambda t: np.abs(t - 0.4),
    "jump": lambda t: np.sin(2 * np.pi * t) + 1.5 * (t > 0.6),
}
# No constant of tune was compared on these. Once one is, they belong above.
HELD_OUT = {
    "Bessel": lambda t: j0(30 * t),
    "wave packet": lambda t: bump(t, 0.5, 0.12) * np.sin(24 * np.pi * t),
    "skewed pulse": lambda t: t**2 * np.exp(-14 * t),
    "heartbeat": lambda t: 0.2 * bump(t, 0.25, 0.03) + bump(t, 0.45, 0.012) + 0.35 * bump(t, 0.7, 0.05),
    "slowing chirp": lambda t: np.cos(30 * np.sqrt(t + 0.1)),
    "saturation": lambda t: 1 - np.exp(-5 * t),
    "ramp": lambda t: np.clip(4 * t - 1.3, 0, 1),
    "sawtooth": lambda t: (2.5 * t) % 1,
}
SIZES = (200, 1000)
LEVELS = (0.1, 0.4)  # the noise's standard deviation over the signal's
CORRELATIONS = (0.0, 0.6)
SEEDS = range(10)


def cases(signals):
    grid = itertools.product(CORRELATIONS, signals, SIZES, LEVELS, SEEDS)
    for number, (rho, name, size, level, _) in enumerate(grid):
        truth = signals[name](np.linspace(0, 1, size))
        white = np.random.default_rng(number).standard_normal(size + 100)
        noise = lfilter([np.sqrt(1 - rho**2)], [1, -rho], white)[100:]
        yield rho, name, truth, truth + level * truth.std() * noise


def spline(data):
    x = np.arange(len(data), dtype=float)
    return make_smoothing_spline(x, data)(x)


def savgol(data):
    """Degree 3, with the window that generalised cross-validation picks."""
    windows = sorted({int(w) | 1 for w in np.geomspace(5, len(data) - 2, 30)})
    fits = [savgol_filter(data, w, 3) for w in windows]
    scores = [np.mean((data - fit) ** 2) / (1 - savgol_coeffs(w, 3)[w // 2]) ** 2
              for w, fit in zip(windows, fits)]
    return fits[int(np.argmin(scores))]


def tuned(all_cases):
    """For each case, the RMSE of tune's fit and of the best scheme when the truth is known."""
    lines = "".join(" ".join(map(repr, row.tolist())) + "\n" for case in all_cases for row in case[2:])
    path = os.pathsep.join(["target/phifront.jar", "target/test-classes"])
    run = subprocess.run(["java", "-cp", path, "phifront.bench.TuneBatch"],
                         input=lines, capture_output=True, text=True, check=True)
    return np.array([line.split() for line in run.stdout.splitlines()], dtype=float)


def rmse(fit, truth):
    return np.sqrt(np.mean((fit - truth) ** 2))


def table(signals):
    all_cases = list(cases(signals))
    peers = np.array([[rmse(fit(data), truth) for fit in (spline, savgol)]
                      for _, _, truth, data in all_cases])
    ours = tuned(all_cases)
    logs = np.log(np.column_stack([ours[:, 0] / peers[:, 0], ours[:, 0] / peers[:, 1],
                                   ours[:, 1] / peers[:, 0]]))
    heads = [f"{head}, {noise}" for noise in ("white", "AR(1)")
             for head in ("tune / spline", "tune / savgol", "oracle / spline")]
    print("| Signal | " + " | ".join(heads) + " |\n" + "|---" * 7 + "|")
    for name in [*signals, None]:
        ratios = [np.exp(logs[[c[0] == rho and name in (None, c[1]) for c in all_cases]].mean(axis=0))
                  for rho in CORRELATIONS]
        cells = " | ".join(f"{ratio:.2f}" for ratio in np.concatenate(ratios))
        print(f"| {name or '**geometric mean**'} | {cells} |")


if __name__ == "__main__":
    table(SIGNALS)
    print()
    table(HELD_OUT)
