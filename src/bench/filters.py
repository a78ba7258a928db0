"""Leakage of designed weights beside Savitzky-Golay's filter and the modified sinc kernel, all of order 4.

Run from the project's root: python3 src/bench/filters.py
"""

import subprocess

import numpy as np
from scipy.optimize import brentq
from scipy.signal import savgol_coeffs

CUT_OFF = 0.08  # cycles per sample, at -3 dB
FREQUENCIES = np.linspace(0, 0.5, 5001)
DESIGNED = "power:1.98,10.51"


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


def row(name, taps):
    """The leakage is taken from 2.5 times each filter's own cut-off up."""
    edge = cut_off(taps)
    leakage = 20 * np.log10(abs(gain(taps, np.linspace(2.5 * edge, 0.5, 4000))).max())
    print(f"| {name} | {len(taps)} | {edge:.4f} | {leakage:.0f} dB | {taps @ taps:.3f} |")


def nearest(make, sizes):
    return min(sizes, key=lambda size: abs(cut_off(make(size)) - CUT_OFF))


def bandwidth_for(weight):
    """The cut-off falls as 1/bandwidth."""
    return round(30.5 * cut_off(limit_filter(weight, 30.5)) / CUT_OFF - 0.5) + 0.5


HEADER = "| Filter | Taps | Cut-off | Leakage | Noise |\n|---|---|---|---|---|"

if __name__ == "__main__":
    print(HEADER)
    row("Savitzky–Golay", savgol_coeffs(nearest(lambda n: savgol_coeffs(n, 3), range(5, 41, 2)), 3))
    row("modified sinc", modified_sinc(nearest(modified_sinc, range(4, 40))))
    for weight in ("rect", "epan", DESIGNED):
        bandwidth = bandwidth_for(weight)
        row(f"`{weight}`, λ = {bandwidth}", limit_filter(weight, bandwidth))
    print("\n" + HEADER)
    row("Savitzky–Golay", savgol_coeffs(41, 3))
    row("modified sinc", modified_sinc(20))
    for weight in ("rect", "epan", DESIGNED):
        row(f"`{weight}`, λ = 21", limit_filter(weight, 21))
