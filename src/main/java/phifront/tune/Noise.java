package phifront.tune;

/** Stationary noise with this standard deviation, and correlation ρ^|i−j| between samples. */
public record Noise(double sigma, double correlation) {}
