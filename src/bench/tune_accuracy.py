"""RMSE of `tune` against the truth, beside the smoothers of SciPy and R.

Run from the project's root, after `mvn -q -Dquick -DskipTests package`:

    python3 src/bench/tune_accuracy.py [TABLE ...]

R's packages mgcv and wavethresh are needed for the tables `outliers`, `tails`, `rough` and `smooth`.
"""

import functools
import itertools
import os
import subprocess
import sys
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import make_smoothing_spline
from scipy.signal import lfilter, savgol_coeffs, savgol_filter

from signals import ALL, ROUGH, SMOOTH

SIZES = (256, 1024)  # powers of two, which the wavelets need
LEVELS = (0.1, 0.4)  # the noise's standard deviation over the signal's
SEEDS = range(int(os.environ.get("SEEDS", 3)))
CLASSES = os.environ.get("CLASSES", os.pathsep.join(["target/phifront.jar", "target/test-classes"]))
TUNE_BATCH = ["java", "-XX:+UseSerialGC", "-cp", CLASSES, "phifront.bench.TuneBatch"]


def white(rng, size):
    return rng.standard_normal(size)


def correlated(rng, size):
    return lfilter([0.8], [1, -0.6], rng.standard_normal(size + 100))[100:]


def spiked(rng, size):
    """The same white noise, with spikes of 8 to 30 deviations in 3% of the samples."""
    noise = white(rng, size)
    places = rng.choice(size, round(0.03 * size), replace=False)
    noise[places] += rng.uniform(8, 30, len(places)) * rng.choice([-1, 1], len(places))
    return noise


def student(rng, size):
    return rng.standard_t(3, size) / np.sqrt(3)


@dataclass
class Case:
    truth: np.ndarray
    data: np.ndarray
    derivatives: tuple  # the truth and its first two derivatives, per step


def cases(name, noise):
    signal = (ALL | ROUGH)[name]
    for number, (size, level, _) in enumerate(itertools.product(SIZES, LEVELS, SEEDS)):
        t, h = np.linspace(0, 1, size), 0.01 / (size - 1)
        truth, before, after = signal(t), signal(t - h), signal(t + h)
        derivatives = truth, (after - before) * 50, (after - 2 * truth + before) * 1e4
        rng = np.random.default_rng([number, *name.encode()])
        yield Case(truth, truth + level * truth.std() * noise(rng, size), derivatives)


def spline(data, order):
    x = np.arange(len(data), dtype=float)
    return make_smoothing_spline(x, data)(x, order)


def savgol(data, order):
    """Degree 3, with the window that generalised cross-validation picks."""
    windows = sorted({int(w) | 1 for w in np.geomspace(5, len(data) - 2, 30)})
    fits = [savgol_filter(data, w, 3) for w in windows]
    scores = [np.mean((data - fit) ** 2) / (1 - savgol_coeffs(w, 3)[w // 2]) ** 2
              for w, fit in zip(windows, fits)]
    return savgol_filter(data, windows[int(np.argmin(scores))], 3, deriv=order)


def ask(command, method, rows):
    lines = "".join(" ".join([method, *map(repr, row.tolist())]) + "\n" for row in rows)
    run = subprocess.run(command, input=lines, stdout=subprocess.PIPE, text=True, check=True)
    return [np.array(line.split(), dtype=float) for line in run.stdout.splitlines()]


@functools.cache
def errors(method, noise, names):
    """The logarithm of the RMSE, averaged over the cases of each signal. A method's last digit names a derivative."""
    order = int(method[-1]) if method[-1].isdigit() else 0
    family = method.rstrip("12")
    own = [case for name in names for case in cases(name, noise)]
    if family in ("spline", "savgol"):
        fits = [globals()[family](case.data, order) for case in own]
    elif family == "differenced":
        fits = ask(TUNE_BATCH, "plain", [case.data for case in own])
        for _ in range(order):
            fits = [np.gradient(fit, edge_order=2) for fit in fits]
    elif method in ("scat", "mgcv", "wavelets"):
        fits = ask(["Rscript", "src/bench/peers.R"], method, [case.data for case in own])
    else:
        rows = [np.append(case.data, case.truth) if method == "oracle" else case.data for case in own]
        fits = ask(TUNE_BATCH, method, rows)
    logs = [np.log(np.mean((fit - case.derivatives[order]) ** 2)) / 2
            for fit, case in zip(fits, own, strict=True)]
    return np.reshape(logs, (len(names), -1)).mean(axis=1)


def over(method, peer, noise):
    return f"{method} / {peer}, {noise.__name__}", (method, noise), (peer, noise)


# Each table has its signals, and columns of a title, a numerator and a denominator.
TABLES = {
    "even": (ALL, [over(method, peer, noise) for noise in (white, correlated)
                   for method, peer in (("tune", "spline"), ("tune", "savgol"), ("oracle", "spline"))]),
    "outliers": (SMOOTH, [(f"{method}, spiked / white", (method, spiked), (method, white))
                          for method in ("tune", "plain", "scat")]),
    "tails": (SMOOTH, [over("tune", "scat", student), over("plain", "scat", student)]),
    "rough": (ROUGH, [*(over(method, "spline", white) for method in ("adaptive", "tune", "wavelets", "mgcv")),
                      over("adaptive", "tune", correlated)]),
    "smooth": (SMOOTH, [over("adaptive", "tune", white), over("tune", "plain", white), over("mgcv", "tune", white)]),
    "derivatives": (SMOOTH, [over(f"tune{order}", f"{peer}{order}", white)
                             for order in (1, 2) for peer in ("differenced", "spline", "savgol")]),
}


def table(signals, columns):
    names = tuple(signals)
    logs = np.column_stack([errors(*top, names) - errors(*bottom, names) for _, top, bottom in columns])
    print("| Signal | " + " | ".join(title for title, _, _ in columns) + " |\n|---" + "|---" * len(columns) + "|")
    for name, row in [*zip(names, logs), ("**geometric mean**", logs.mean(axis=0))]:
        print(f"| {name} | " + " | ".join(f"{ratio:.2f}" for ratio in np.exp(row)) + " |")
    print(flush=True)


if __name__ == "__main__":
    for chosen in sys.argv[1:] or TABLES:
        table(*TABLES[chosen])
