{{#header}}// {{.}}
{{/header}}
//
// int smooth(const double *y, size_t n, int derivative, double *out) writes the limit curve at each
// of n samples, or its derivative per step, which you divide by dx^derivative. It returns 0, or -1
// for bad input or too little memory. out may be y. C99 or C++; link with -lm.
#ifndef PHIFRONT_SMOOTH_H
#define PHIFRONT_SMOOTH_H

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SMOOTH_DEGREE {{degree}}
#define SMOOTH_BANDWIDTH ((double){{bandwidth}})
#define SMOOTH_SUPPORT ((double){{support}})  // phi is 0 beyond this
#define SMOOTH_INTERPOLATES {{interpolates}}  // whether each step keeps the samples
#define SMOOTH_FITS_ONCE {{filter}}  // whether the samples get one fit, and later steps only interpolate
#define SMOOTH_FULL_ENDS {{full}}  // whether a window keeps its length at an end
#define SMOOTH_HALF {{half}}  // the mask runs from -HALF to HALF
#define SMOOTH_STRIDE {{stride}}  // near an end, the rows from one fit to the next; those between are blended
#define SMOOTH_START {{start}}  // the samples that decide an end

// The steps that settle an end, for each derivative that is proven to exist.
static const int smooth_levels[] = { {{levels}} };

typedef struct {
  double mask[2 * SMOOTH_HALF + 1], limit[2 * SMOOTH_HALF + 1];
  double rules[SMOOTH_HALF][SMOOTH_START];  // one for each new value near the start
  int reach[SMOOTH_HALF];
  double basis[SMOOTH_DEGREE + 2][SMOOTH_START], spare[SMOOTH_START];
  double shortened[2 * SMOOTH_START], end[2 * SMOOTH_START], next[2 * SMOOTH_START];
} smooth_work;

static inline double smooth_phi(double x) {
  (void)x;
  return {{phi}};
}

static inline double smooth_dot(const double *a, const double *b, int count) {
  double sum = 0;
  for (int i = 0; i < count; i++) sum += a[i] * b[i];
  return sum;
}

// The rule that gives the value at centre + shift of the polynomial fitted around the centre, from
// orthogonal polynomials. Returns its sum of squares, or infinity if too few samples carry weight.
static inline double smooth_fit(smooth_work *w, int count, double centre, double radius, int terms, double shift, double *rule) {
  double *roots = w->basis[SMOOTH_DEGREE + 1], value[SMOOTH_DEGREE + 1];
  int carrying = 0;
  for (int i = 0; i < count; i++) {
    double x = fabs(i - centre) / radius;
    roots[i] = x < 1 && x <= SMOOTH_SUPPORT ? sqrt(fmax(0, smooth_phi(x))) : 0;
    carrying += roots[i] > 1e-100;
    rule[i] = 0;
  }
  if (carrying < terms) return INFINITY;
  for (int k = 0; k < terms; k++) {
    double *q = w->basis[k];
    for (int i = 0; i < count; i++) q[i] = k ? w->basis[k - 1][i] * (i - centre) : roots[i];
    value[k] = k ? value[k - 1] * shift : 1;
    for (int j = 0; j < 2 * k; j++) {  // twice, against rounding
      double share = smooth_dot(q, w->basis[j % k], count);
      for (int i = 0; i < count; i++) q[i] -= share * w->basis[j % k][i];
      value[k] -= share * value[j % k];
    }
    double norm = sqrt(smooth_dot(q, q, count));
    value[k] /= norm;
    for (int i = 0; i < count; i++) rule[i] += roots[i] * (q[i] /= norm) * value[k];
  }
  return smooth_dot(rule, rule, count);
}

static inline void smooth_build_mask(smooth_work *w) {
  w->mask[SMOOTH_HALF] = 1;
  for (int parity = SMOOTH_INTERPOLATES; parity < 2; parity++) {
    int first = (SMOOTH_HALF + parity) % 2, count = SMOOTH_HALF + 1 - first;
    smooth_fit(w, count, (count - 1) / 2.0, SMOOTH_BANDWIDTH / 2, SMOOTH_DEGREE + 1, 0, w->spare);
    for (int i = 0; i < count; i++) w->mask[first + 2 * i] = w->spare[i];
  }
}

// The rules for the new values at 0, 1/2, 1, ..., from windows that are widened until they do not amplify noise.
// Each fit's share falls to 0 at the next one.
static inline void smooth_end_rules(smooth_work *w, int n) {
  int terms = n <= SMOOTH_DEGREE ? n : SMOOTH_DEGREE + 1;
  int last = (n < SMOOTH_HALF ? n : SMOOTH_HALF) - 1;
  memset(w->rules, 0, sizeof w->rules);
  memset(w->reach, 0, sizeof w->reach);
  for (int before = -1, row = 0, after; row <= last; before = row, row = after) {
    after = row < last && row + SMOOTH_STRIDE > last ? last : row + (row < last ? SMOOTH_STRIDE : 1);
    double centre = row / 2.0, whole = 2 * (n - 1 - centre) / SMOOTH_SUPPORT;
    double nearest = fmax(terms - 1 - centre, (terms - 1) / 2.0 + (row + terms + 1) % 2 / 2.0);
    double nominal = SMOOTH_INTERPOLATES && SMOOTH_DEGREE < 2 ? 0 : SMOOTH_BANDWIDTH / 2;
    if (SMOOTH_FULL_ENDS) nominal = fmax(nominal, 2 * nominal - centre);
    double wide = fmax(nominal, (nearest + 0.125) / SMOOTH_SUPPORT), narrow = wide, gain;
    while (isinf(gain = smooth_fit(w, n, centre, wide, terms, 0, w->spare)) || (gain > 1.25 && wide < whole)) {
      narrow = wide;
      wide *= 1.3;
    }
    for (int halvings = narrow < wide && wide < whole ? 3 : 0; halvings > 0; halvings--) {
      double middle = (narrow + wide) / 2;
      *(smooth_fit(w, n, centre, middle, terms, 0, w->spare) <= 1.25 ? &wide : &narrow) = middle;
    }
    int reach = (int)fmin(n, centre + wide + 1);
    for (int own = before + 1; own < after; own++) {
      double share = own < row ? (double)(own - before) / (row - before) : (double)(after - own) / (after - row);
      smooth_fit(w, reach, centre, wide, terms, (own - row) / 2.0, w->spare);
      if (reach > w->reach[own]) w->reach[own] = reach;
      for (int i = 0; i < reach; i++)
        w->rules[own][i] += SMOOTH_INTERPOLATES && row % 2 == 0 ? 2 * i == row : share * w->spare[i];
    }
  }
}

// One row of the next level.
static inline double smooth_row(const smooth_work *w, const double *f, size_t n, size_t row) {
  size_t mirror = 2 * n - 2 - row, own = row < mirror ? row : mirror;
  double sum = 0;
  if (own < SMOOTH_HALF)
    for (size_t i = 0; i < (size_t)w->reach[own]; i++) sum += w->rules[own][i] * f[own == row ? i : n - 1 - i];
  else
    for (size_t i = (row - SMOOTH_HALF + 1) / 2; 2 * i <= row + SMOOTH_HALF; i++) sum += w->mask[SMOOTH_HALF + row - 2 * i] * f[i];
  return sum;
}

// One step of subdivision in place, of which the first count values are kept; there are 2n - 1.
static inline void smooth_step(smooth_work *w, double *f, int n, int count) {
  for (int row = 0; row < count; row++) w->next[row] = smooth_row(w, f, (size_t)n, (size_t)row);
  memcpy(f, w->next, (size_t)count * sizeof *f);
}

// The limit function at the integers, of the mask that refines the differences.
static inline void smooth_limit_filter(smooth_work *w, int derivative) {
  int size = 2 * SMOOTH_HALF + 1 - derivative;
  double *mask = w->spare, change = 1;
  memcpy(mask, w->mask, sizeof w->mask);
  for (int order = 0; order < derivative; order++)
    for (int i = 0; i < size; i++) mask[i] = 2 * mask[i] - (i ? mask[i - 1] : 0);
  for (int i = 0; i < size; i++) w->limit[i] = 1.0 / size;
  for (int iteration = 0; iteration < 2000 && change >= 4e-15 * size; iteration++) {
    double sum = change = 0;
    for (int i = 0; i < size; sum += w->next[i++]) {
      w->next[i] = 0;
      for (int j = 2 * i < size ? 0 : 2 * i - size + 1; j <= 2 * i && j < size; j++)
        w->next[i] += mask[2 * i - j] * w->limit[j];
    }
    for (int i = 0; i < size; i++) {
      change += fabs(w->next[i] / sum - w->limit[i]);
      w->limit[i] = w->next[i] / sum;
    }
  }
}

// The result at the middle of the 2 HALF + 1 values from f on.
static inline double smooth_filter(const smooth_work *w, const double *f, int derivative) {
  double sum = 0;
  for (int i = 0; i <= 2 * SMOOTH_HALF - derivative; i++)
    sum += w->limit[i] * (derivative == 0 ? f[i] : derivative == 1 ? f[i + 1] - f[i] : f[i + 2] - f[i + 1] - (f[i + 1] - f[i]));
  return sum;
}

// The results at the end from which y and out run in this direction. After a few steps each lies
// far from the end, where the filter serves.
static inline void smooth_near_end(smooth_work *w, const double *y, int direction, int derivative, double *out) {
  double *f = w->end, sign = derivative == 1 ? direction : 1, known = 0;
  for (int i = 0; i < SMOOTH_START; i++) f[i] = y[direction * i];
  for (int level = 1, pending = SMOOTH_HALF; level <= smooth_levels[derivative]; level++) {
    // Take out what the derivative does not see, and make up for the halved step.
    double first = derivative ? f[0] : 0, slope = derivative == 2 ? (f[SMOOTH_HALF] - first) / SMOOTH_HALF : 0;
    for (int i = 0; i < SMOOTH_START; i++) f[i] = ldexp(f[i] - first - slope * i, derivative);
    smooth_step(w, f, SMOOTH_START, SMOOTH_START);
    while (pending > 1 && ldexp(pending - 1, level) >= SMOOTH_HALF) {
      pending--;
      out[direction * pending] = sign * (known + smooth_filter(w, f + (pending << level) - SMOOTH_HALF, derivative));
    }
    double found = smooth_filter(w, f, derivative);
    out[0] = sign * (known + found);
    if (derivative > 0 && SMOOTH_DEGREE >= derivative) {  // take it out, so that rounding does not build up in it
      for (int i = 0; i < SMOOTH_START; i++) f[i] -= found * pow(i, derivative) / derivative;
      known += found;
    }
  }
}

static inline int smooth(const double *y, size_t n, int derivative, double *out) {
  if (n < 2 || derivative < 0 || derivative >= (int)(sizeof smooth_levels / sizeof *smooth_levels)) return -1;
  for (size_t i = 0; i < n; i++)
    if (!isfinite(y[i])) return -1;
  smooth_work *w = (smooth_work *)calloc(1, sizeof *w);
  double *all = (double *)malloc((n + 2 * SMOOTH_START) * sizeof *all);
  int status = w && all ? 0 : -1;
  if (status == 0 && SMOOTH_FITS_ONCE) {
    smooth_build_mask(w);
    smooth_end_rules(w, n < SMOOTH_START ? (int)n : SMOOTH_START);
    for (size_t i = 0; i < n; i++) all[i] = smooth_row(w, y, n, 2 * i);
    memcpy(out, all, n * sizeof *out);
  } else if (status == 0) {
    size_t length = n, stride = 1;
    smooth_build_mask(w);
    if (n < SMOOTH_START) y = (double *)memcpy(w->shortened, y, n * sizeof *y);
    for (; length < SMOOTH_START; length = 2 * length - 1, stride *= 2) {  // until the ends lie apart
      smooth_end_rules(w, (int)length);
      smooth_step(w, w->shortened, (int)length, 2 * (int)length - 1);
    }
    smooth_end_rules(w, SMOOTH_START);
    smooth_limit_filter(w, derivative);
    smooth_near_end(w, y, 1, derivative, all);
    smooth_near_end(w, y + length - 1, -1, derivative, all + length - 1);
    for (size_t i = SMOOTH_HALF; i + SMOOTH_HALF < length; i++) all[i] = smooth_filter(w, y + i - SMOOTH_HALF, derivative);
    for (size_t i = 0; i < n; i++) out[i] = all[i * stride] * pow((double)stride, derivative);
  }
  free(w);
  free(all);
  return status;
}

#endif
