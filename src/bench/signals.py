"""The test signals of tune_accuracy.py, as functions on [0, 1]."""

import numpy as np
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
MORE = {
    "Bessel": lambda t: j0(30 * t),
    "wave packet": lambda t: bump(t, 0.5, 0.12) * np.sin(24 * np.pi * t),
    "skewed pulse": lambda t: t**2 * np.exp(-14 * t),
    "heartbeat": lambda t: 0.2 * bump(t, 0.25, 0.03) + bump(t, 0.45, 0.012) + 0.35 * bump(t, 0.7, 0.05),
    "slowing chirp": lambda t: np.cos(30 * np.sqrt(t + 0.1)),
    "saturation": lambda t: 1 - np.exp(-5 * t),
    "ramp": lambda t: np.clip(4 * t - 1.3, 0, 1),
    "sawtooth": lambda t: (2.5 * t) % 1,
}

# The places and sizes in Donoho and Johnstone, Biometrika 81 (1994), table 1.
PLACES = (0.1, 0.13, 0.15, 0.23, 0.25, 0.40, 0.44, 0.65, 0.76, 0.78, 0.81)
STEPS = (4, -5, 3, -4, 5, -4.2, 2.1, 4.3, -3.1, 2.1, -4.2)
HEIGHTS = (4, 5, 3, 4, 5, 4.2, 2.1, 4.3, 3.1, 5.1, 4.2)
WIDTHS = (0.005, 0.005, 0.006, 0.01, 0.01, 0.03, 0.01, 0.01, 0.005, 0.008, 0.005)


def beats(t):
    phase = (5 * t) % 1
    return (0.15 * bump(phase, 0.2, 0.04) - 0.15 * bump(phase, 0.37, 0.012) + bump(phase, 0.42, 0.014)
            - 0.25 * bump(phase, 0.47, 0.012) + 0.3 * bump(phase, 0.7, 0.06))


ALL = SIGNALS | MORE
ROUGH = {
    "Blocks": lambda t: sum(step * (t > place) for place, step in zip(PLACES, STEPS)),
    "Bumps": lambda t: sum(height / (1 + np.abs(t - place) / width) ** 4
                           for place, height, width in zip(PLACES, HEIGHTS, WIDTHS)),
    "HeaviSine": lambda t: 4 * np.sin(4 * np.pi * t) - np.sign(t - 0.3) - np.sign(0.72 - t),
    "Doppler": lambda t: np.sqrt(np.abs(t * (1 - t))) * np.sin(2.1 * np.pi / (t + 0.05)),
    "five heartbeats": beats,
} | {name: ALL[name] for name in ("jump", "sawtooth", "peaks", "lorentzians", "heartbeat", "chirp")}
SMOOTH = {name: ALL[name] for name in ("sine", "two tones", "bump", "ring-down", "trend", "trend and season",
                                       "Bessel", "skewed pulse", "saturation")}
