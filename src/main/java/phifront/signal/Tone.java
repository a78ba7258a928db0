package phifront.signal;

/**
 * A steady sinusoid in a series.
 *
 * @param frequency in cycles per mean step
 */
public record Tone(double frequency, double cosine, double sine) {
  /** Its amplitude. */
  public double amplitude() {
    return Math.hypot(cosine, sine);
  }

  double at(double x) {
    double angle = 2 * Math.PI * frequency * x;
    return cosine * Math.cos(angle) + sine * Math.sin(angle);
  }
}
