"""Leakage of designed weights beside Savitzky-Golay's filter and the modified sinc kernel, all of order 4.

Run from the project's root: python3 src/bench/filters.py
"""

import json
import subprocess
import tempfile

import numpy as np
from scipy.optimize import brentq
from scipy.signal import savgol_coeffs

TAPS = 41
FREQUENCIES = np.linspace(0, 0.5, 5001)


def limit_filter(weight, bandwidth):
    """The smoother's response to one impulse."""
    length = 8 * int(bandwidth) + 1
    impulse = "y\n" + "".join(f"{int(i == length // 2)}\n" for i in range(length))
    out = subprocess.run(["./phifront", "smooth", "-", "--x", "none", "--y", "y", "--keep-outliers", "--weight", weight,
                          "--bandwidth", str(bandwidth)], input=impulse, capture_output=True, text=True, check=True)
    values = np.array([line.split(",")[0] for line in out.stdout.splitlines()[1:]], dtype=float)
    half = int(np.ceil(bandwidth)) - 1
    return values[length // 2 - half : length // 2 + half + 1]


def modified_sinc(half):
    """The kernel of degree 2 of Schmid, Rath and Diebold, ACS Meas. Sci. Au 2 (2022) 185."""
    x = np.arange(-half, half + 1) / (half + 1)
    window = sum(np.exp(-4 * (x - shift) ** 2) for shift in (-2, 0, 2)) - 2 * np.exp(-4) - np.exp(-36)
    kernel = window * np.sinc(3 * x)
    return kernel / kernel.sum()


def gain(taps, frequencies):
    return np.cos(2 * np.pi * np.outer(frequencies, np.arange(len(taps)) - len(taps) // 2)) @ taps


def cut_off(taps):
    below = FREQUENCIES[np.argmax(gain(taps, FREQUENCIES) < 0.5**0.5)]
    return brentq(lambda f: gain(taps, [f])[0] - 0.5**0.5, below - FREQUENCIES[1], below)


def designed(band, *request):
    """The filter that front recommends."""
    with tempfile.TemporaryDirectory() as folder:
        result = json.loads(subprocess.check_output(["./phifront", "front", "--json", "--no-plots", "--out", folder,
                                                     "--taps", str(TAPS), "--stopband", str(band), *request]))
    best = next(chosen for chosen in result["chosen"] if chosen["recommended"])
    return limit_filter(best["weight"], best["bandwidth"])


def row(name, taps, band):
    leakage = 20 * np.log10(abs(gain(taps, np.linspace(band, 0.5, 4000))).max())
    print(f"| {name} | {cut_off(taps):.4f} | {leakage:.1f} dB | {taps @ taps:.3f} |")


if __name__ == "__main__":
    sinc = modified_sinc(TAPS // 2)
    stop = round(2.5 * cut_off(sinc), 4)
    print(f"The stop band starts at {stop}.\n\n| Filter | Cut-off | Leakage | Noise |\n|---|---|---|---|")
    row("Savitzky–Golay", savgol_coeffs(TAPS, 3), stop)
    for weight in ("rect", "epan"):
        row(f"`{weight}`", limit_filter(weight, TAPS // 2 + 1), stop)
    row("Modified sinc", sinc, stop)
    row("Designed for the least leakage", designed(stop, "--objectives", "leakage"), stop)
    row("Designed for the least noise at −65 dB", designed(stop, "--objectives", "noise", "--leakage", "-65"), stop)
