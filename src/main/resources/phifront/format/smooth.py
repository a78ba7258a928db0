"""{{#header}}{{.}}
{{/header}}"""

import numpy as np

DEGREE = {{degree}}
BANDWIDTH = {{bandwidth}}
SUPPORT = {{support}}  # phi is 0 beyond this
INTERPOLATES = bool({{interpolates}})  # whether each step keeps the samples
FITS_ONCE = bool({{filter}})  # whether the samples get one fit, and later steps only interpolate
FULL_ENDS = bool({{full}})  # whether a window keeps its length at an end
LEVELS = [{{levels}}]  # the steps that settle an end, for each derivative that is proven to exist
HALF = {{half}}  # the mask runs from -HALF to HALF
STRIDE = {{stride}}  # near an end, the rows from one fit to the next; those between are blended
START = {{start}}  # the samples that decide an end


def smooth(y, derivative=0):
    """The limit curve at each sample, or its derivative per step. Divide that by dx**derivative."""
    y = np.ma.filled(np.ma.asarray(y, dtype=float), np.nan)
    if y.ndim != 1 or len(y) < 2 or not np.isfinite(y).all():
        raise ValueError("y must be two or more finite numbers in a row, none of them masked")
    if derivative not in range(len(LEVELS)):
        raise ValueError(f"this scheme is proven to have derivatives up to order {len(LEVELS) - 1}")
    mask = _mask()
    if FITS_ONCE:
        return _step(y, mask, _end_rules(min(len(y), START)))[::2]
    stride = 1
    while len(y) < START:  # short data are refined until their ends lie apart
        y = _step(y, mask, _end_rules(len(y)))
        stride *= 2
    limit, rules = _limit_filter(mask, derivative), _end_rules(START)
    out = np.concatenate([
        _near_start(y[:START], derivative, mask, rules, limit),
        np.convolve(np.diff(y, derivative), limit, "valid"),
        _near_start(y[::-1][:START], derivative, mask, rules, limit)[::-1] * (-1) ** derivative,
    ])
    return out[::stride] * stride**derivative


def _phi(x):
    return {{phi}}


def _fit(t, terms, at=0.0):
    """The rule that gives a value of the polynomial fitted at t; None if too few t carry weight."""
    inside = (abs(t) < 1) & (abs(t) <= SUPPORT)
    roots = np.zeros(len(t))
    roots[inside] = np.sqrt(np.maximum(0, _phi(abs(t[inside]))))
    used = t[roots > 1e-100]
    if len(used) < terms:
        return None
    middle, width = used.mean(), np.ptp(used) or 1
    q, r = np.linalg.qr(roots[:, None] * np.vander((t - middle) / width, terms))
    return roots * (q @ np.linalg.solve(r.T, np.vander(np.atleast_1d(at - middle) / width, terms).T)).T


def _mask():
    nodes = np.arange(-HALF, HALF + 1)
    mask = 1.0 * (nodes == 0)
    for parity in range(INTERPOLATES, 2):
        mask[nodes % 2 == parity] = _fit(nodes[nodes % 2 == parity] / BANDWIDTH, DEGREE + 1)[0]
    return mask


def _end_fit(row, n, rows):
    """The fit at row / 2, in a window that is widened until it does not amplify noise, as a rule for each of the rows."""
    offsets, terms = np.arange(n) - row / 2, min(DEGREE + 1, n)
    if INTERPOLATES and row % 2 == 0:
        return 1.0 * (offsets == 0)

    def fit(radius):
        return _fit(offsets / radius, terms)

    def is_calm(rule):
        return rule is not None and np.sum(rule**2) <= 1.25

    nominal = 0 if INTERPOLATES and DEGREE < 2 else BANDWIDTH / 2
    narrow = wide = max(nominal, FULL_ENDS * (2 * nominal - row / 2), (np.sort(abs(offsets))[terms - 1] + 0.125) / SUPPORT)
    whole = 2 * abs(offsets).max() / SUPPORT
    rule = fit(wide)
    while rule is None or (not is_calm(rule) and wide < whole):
        narrow, wide = wide, 1.3 * wide
        rule = fit(wide)
    for _ in range(3 if narrow < wide < whole else 0):
        middle = (narrow + wide) / 2
        if is_calm(fit(middle)):
            wide = middle
        else:
            narrow = middle
    return _fit(offsets / wide, terms, (rows - row) / 2 / wide)


def _end_rules(n):
    """One row for each new value near the start. Each fit's share falls to 0 at the next one."""
    count = min(HALF, n)
    anchors = np.unique([*range(0, count, STRIDE), count - 1])
    rules = np.zeros((count, n))
    for row in anchors:
        shares = np.interp(np.arange(count), anchors, 1.0 * (anchors == row))
        rows = np.flatnonzero(shares)
        rules[rows] += shares[rows, None] * _end_fit(row, n, rows)
    return rules[:, : np.flatnonzero(rules.any(axis=0))[-1] + 1]


def _step(f, mask, rules):
    """One step of subdivision: n values become 2n - 1."""
    spread = np.zeros(2 * len(f) - 1)
    spread[::2] = f
    g = np.convolve(spread, mask)[HALF:-HALF]
    g[: len(rules)] = rules @ f[: rules.shape[1]]
    g[::-1][: len(rules)] = rules @ f[::-1][: rules.shape[1]]
    return g


def _limit_filter(mask, derivative):
    """The limit function at the integers, of the mask that refines the differences."""
    for _ in range(derivative):
        signs = (-1.0) ** np.arange(len(mask))
        mask = 2 * (signs * np.cumsum(signs * mask))[:-1]
    limit = np.full(len(mask), 1 / len(mask))
    for _ in range(2000):
        before, limit = limit, np.convolve(mask, limit)[::2]
        limit /= limit.sum()
        if abs(limit - before).sum() < 4e-15 * len(mask):
            break
    return limit


def _near_start(f, derivative, mask, rules, limit):
    """The first HALF results. After a few steps each lies far from the end, where the filter serves."""
    out = np.empty(HALF)
    pending, known = HALF, 0
    for level in range(1, LEVELS[derivative] + 1):
        if derivative:  # take out what the derivative does not see, and make up for the halved step
            slope = (f[HALF] - f[0]) / HALF if derivative == 2 else 0
            f = (f - f[0] - slope * np.arange(START)) * 2**derivative
        f = _step(f, mask, rules)[:START]
        values = known + np.convolve(np.diff(f, derivative), limit, "valid")
        while pending > 1 and (pending - 1) * 2**level >= HALF:
            pending -= 1
            out[pending] = values[pending * 2**level - HALF]
        out[0] = values[0]
        if DEGREE >= derivative > 0:  # take out what is found, so that rounding does not build up in it
            f, known = f - (out[0] - known) * np.arange(START) ** derivative / derivative, out[0]
    return out
