"""RMSE of `tune` against the truth, beside the smoothers of SciPy and R.

Run from the project's root, after `mvn -q -Dquick -DskipTests package`:

    python3 src/bench/tune_accuracy.py [TABLE ...]

The table `real` reads true signals from the columns of the CSV file that the variable SHAPES names.
R's packages mgcv and wavethresh are needed for the tables `outliers`, `tails`, `rough` and `smooth`.
"""

import functools
import itertools
import os
import subprocess
import sys
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline, make_smoothing_spline
from scipy.linalg import solveh_banded
from scipy.signal import butter, lfilter, savgol_coeffs, savgol_filter

from signals import ALL, ROUGH, SMOOTH

SIZES = (256, 1024)  # powers of two, which the wavelets need
LEVELS = (0.1, 0.4)  # the noise's standard deviation over the signal's
REAL_LEVELS = (0.04, 0.1, 0.3)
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


def filtered(rng, size):
    """Through a Butterworth low-pass of order 2 to 6, with its corner at 0.08 to 0.25 cycles per sample."""
    noise = lfilter(*butter(rng.integers(2, 7), rng.uniform(0.16, 0.5)), white(rng, size + 100))[100:]
    return noise / noise.std()


def resampled(rng, size):
    """Drawn 2 to 5 times more sparsely, and then held, or interpolated by lines or a spline."""
    x = np.arange(size) / rng.choice([2, 2.5, 3, 4, 5])
    sparse = white(rng, int(x[-1]) + 2)
    knots = np.arange(len(sparse))
    noise = [sparse[x.astype(int)], np.interp(x, knots, sparse), CubicSpline(knots, sparse)(x)][rng.integers(3)]
    return noise / noise.std()


@dataclass
class Case:
    truth: np.ndarray
    data: np.ndarray
    derivatives: tuple  # the truth and its first two derivatives, per step


def shapes():
    """Real signals by name; none without a file."""
    if "SHAPES" not in os.environ:
        return {}
    columns = np.genfromtxt(os.environ["SHAPES"], delimiter=",", names=True)
    return {f"{name}, measured": columns[name][np.isfinite(columns[name])] for name in columns.dtype.names}


REAL = shapes()


def cases(name, noise):
    if name in REAL:
        for number, (level, _) in enumerate(itertools.product(REAL_LEVELS, SEEDS)):
            truth, rng = REAL[name], np.random.default_rng([number, *name.encode()])
            yield Case(truth, truth + level * truth.std() * noise(rng, len(truth)), (truth,))
        return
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


def whittaker(case):
    """Eilers's smoother with the order, 2 or 3, and the penalty that come closest to the truth."""
    def fits(order):
        differences = np.diff(np.eye(len(case.data)), order, axis=0)
        penalty = differences.T @ differences
        bands = np.array([np.pad(np.diag(penalty, k), (k, 0)) for k in range(order, -1, -1)])
        for weight in np.geomspace(0.1, 1e11, 49):
            yield solveh_banded(weight * bands + np.eye(order + 1)[:, -1:], case.data)

    return min(itertools.chain(fits(2), fits(3)), key=lambda fit: np.sum((fit - case.truth) ** 2))


def ask(command, method, rows):
    lines = "".join(" ".join([method, *map(repr, row.tolist())]) + "\n" for row in rows)
    run = subprocess.run(command, input=lines, stdout=subprocess.PIPE, text=True, check=True)
    return [np.array(line.split(), dtype=float) for line in run.stdout.splitlines()]


@functools.cache
def errors(method, noise, names):
    """The logarithm of the RMSE, for each signal and each of its cases. A method's last digit names a derivative."""
    order = int(method[-1]) if method[-1].isdigit() else 0
    family = method.rstrip("12")
    own = [case for name in names for case in cases(name, noise)]
    if family in ("spline", "savgol"):
        fits = [globals()[family](case.data, order) for case in own]
    elif method in ("raw", "whittaker"):
        fits = [case.data if method == "raw" else whittaker(case) for case in own]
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
    return np.reshape(logs, (len(names), -1))


def over(method, peer, noise):
    return f"{method} / {peer}, {noise.__name__}", (method, noise), (peer, noise)


# Each table has its signals, and columns of a title, a numerator and a denominator.
TABLES = {
    "even": (ALL, [over(method, peer, noise) for noise in (white, correlated)
                   for method, peer in (("tune", "spline"), ("tune", "savgol"), ("oracle", "spline"))]),
    "outliers": (SMOOTH, [(f"{method}, spiked / white", (method, spiked), (method, white))
                          for method in ("tune", "plain", "scat")]),
    "tails": (SMOOTH, [over("tune", "scat", student), over("plain", "scat", student)]),
    "rough": (ROUGH, [*(over(method, "spline", white) for method in ("tune", "adaptive", "single", "wavelets", "mgcv")),
                      over("adaptive", "single", correlated)]),
    "smooth": (SMOOTH, [over("adaptive", "tune", white), over("tune", "plain", white), over("mgcv", "tune", white)]),
    "instruments": (SMOOTH, [over("tune", "whittaker", noise) for noise in (filtered, resampled)]),
    "real": (REAL, [over(*pair, white) for pair in (("tune", "spline"), ("single", "spline"), ("tune", "raw"))]),
    "derivatives": (SMOOTH, [over(f"tune{order}", f"{peer}{order}", white)
                             for order in (1, 2) for peer in ("differenced", "spline", "savgol")]),
}


def table(signals, columns):
    names = tuple(signals)
    each = np.array([errors(*top, names) - errors(*bottom, names) for _, top, bottom in columns])
    logs = each.mean(axis=2).T
    print("| Signal | " + " | ".join(title for title, _, _ in columns) + " |\n|---" + "|---" * len(columns) + "|")
    for name, row in [*zip(names, logs), ("**geometric mean**", logs.mean(axis=0)), ("worst case", each.max(axis=(1, 2)))]:
        print(f"| {name} | " + " | ".join(f"{ratio:.2f}" for ratio in np.exp(row)) + " |")
    print(flush=True)


if __name__ == "__main__":
    for chosen in sys.argv[1:] or TABLES:
        if TABLES[chosen][0]:
            table(*TABLES[chosen])
