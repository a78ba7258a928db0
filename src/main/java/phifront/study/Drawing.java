package phifront.study;

import java.util.List;

/** The curves of one figure of the paper, in panels laid out in so many columns. */
public record Drawing(String name, String title, int columns, List<Panel> panels) {
  /** One panel; an outline keeps its axes at equal scale. */
  public record Panel(String title, boolean outline, List<Curve> curves) {}

  /** Points that are joined by a line, or shown as the samples that they are. */
  public record Curve(String name, boolean samples, List<Double> x, List<Double> y) {}
}
