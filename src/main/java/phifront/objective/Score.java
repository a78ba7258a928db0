package phifront.objective;

/**
 * The factor of the approximation error, and the factor of the variance. Less is better in both.
 */
public record Score(double bias, double noise) {}
