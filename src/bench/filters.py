"""Leakage of designed weights beside Savitzky-Golay's filter, the modified sinc kernel and firls.

Run from the project's root: python3 src/bench/filters.py
"""

import subprocess
import tempfile

import numpy as np
from scipy.optimize import brentq
from scipy.signal import firls, savgol_coeffs

TAPS = 41
FREQUENCIES = np.linspace(0, 0.5, 5001)


def exported(*scheme):
    """The taps of a scheme."""
    out = subprocess.run(["./phifront", "scheme", *map(str, scheme), "--export", "fir"], capture_output=True, text=True, check=True)
    return np.array(out.stdout.split(), dtype=float)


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
        subprocess.check_output(["./phifront", "front", "--no-plots", "--out", folder, "--taps", str(TAPS),
                                 "--stopband", str(band), *map(str, request)])
        return exported(f"{folder}/result.json")


def least_squares(band, cutoff):
    """SciPy's firls with the edge of the pass band that gives this cut-off, and the stop band weighed 100 times."""
    def design(edge):
        taps = firls(TAPS, [0, edge, band, 0.5], [1, 1, 0, 0], weight=[1, 100], fs=1)
        return taps / taps.sum()

    return design(brentq(lambda edge: cut_off(design(edge)) - cutoff, 1e-4, cutoff))


def row(name, taps, band):
    leakage = 20 * np.log10(abs(gain(taps, np.linspace(band, 0.5, 4000))).max())
    print(f"| {name} | {cut_off(taps):.4f} | {leakage:.1f} dB | {taps @ taps:.3f} | {100 * abs(1 - gain(taps, [0.01])[0]):.3f}% |")


if __name__ == "__main__":
    sinc = modified_sinc(TAPS // 2)
    stop = round(2.5 * cut_off(sinc), 4)
    print(f"The stop band starts at {stop}.\n\n| Filter | Cut-off | Leakage | Noise | Loss at 0.01 |\n|---|---|---|---|---|")
    row("Savitzky–Golay", savgol_coeffs(TAPS, 3), stop)
    row("Modified sinc", sinc, stop)
    row("`firls`", least_squares(stop, cut_off(sinc)), stop)
    row("Limit curve, least leakage", designed(stop, "--objectives", "leakage", "--stage", "limit"), stop)
    row("`--stage filter`, least leakage at that cut-off",
        designed(stop, "--objectives", "leakage", "--stage", "filter", "--cutoff", round(cut_off(sinc), 4)), stop)
