{{#header}}// {{.}}
{{/header}}#ifndef PHIFRONT_STREAM_H
#define PHIFRONT_STREAM_H

#define SMOOTH_TAPS {{count}}
#define SMOOTH_DELAY {{delay}}  // samples

#ifndef SMOOTH_REAL
#define SMOOTH_REAL double  // define it as float before this file, for a smaller device
#endif

static const SMOOTH_REAL smooth_taps[SMOOTH_TAPS] = {
{{#taps}}    {{.}},
{{/taps}}};

typedef struct {
  SMOOTH_REAL samples[SMOOTH_TAPS];  // a ring
  int newest;                        // -1 before the first sample
} smooth_state;

static inline void smooth_init(smooth_state *state) { state->newest = -1; }

static inline SMOOTH_REAL smooth_push(smooth_state *state, SMOOTH_REAL sample) {
  if (state->newest < 0)
    for (int k = 0; k < SMOOTH_TAPS; k++) state->samples[k] = sample;
  int at = state->newest = state->newest > 0 ? state->newest - 1 : SMOOTH_TAPS - 1;
  state->samples[at] = sample;
  SMOOTH_REAL sum = 0;
  for (int k = 0; k < SMOOTH_TAPS; k++) {
    sum += smooth_taps[k] * state->samples[at];
    if (++at == SMOOTH_TAPS) at = 0;
  }
  return sum;
}

#endif
