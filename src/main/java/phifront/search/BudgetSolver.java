package phifront.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phifront.base.Roots;
import phifront.objective.Score;

/** Minimises one objective with the other within a budget, by the method of multipliers. */
final class BudgetSolver {
  private static final double STIFFNESS = 30;
  private static final int MOST_UPDATES = 8;

  private final ToDoubleFunction<Score> bounded;
  private final double budget;
  private final Cost free;
  private final Cost excess;

  BudgetSolver(ToDoubleFunction<Score> free, ToDoubleFunction<Score> bounded, double budget) {
    this.bounded = bounded;
    this.budget = budget;
    this.free = trial -> Math.log(free.applyAsDouble(trial.score));
    excess = trial -> Math.log(bounded.applyAsDouble(trial.score) / budget);
  }

  private boolean meets(Trial trial) {
    return trial.isFeasible() && bounded.applyAsDouble(trial.score) <= budget;
  }

  /** The best point of a family that never exceeds the budget. */
  Optional<Trial> solve(Pool pool) {
    Comparator<Trial> byExcess = Comparator.comparingDouble(excess::of);
    Optional<Trial> inside = pool.front().stream().filter(this::meets).max(byExcess);
    Optional<Trial> outside = pool.front().stream().filter(t -> !meets(t)).min(byExcess);
    if (inside.isEmpty() || outside.isEmpty()) {
      return inside;
    }
    Trial from = inside.get();
    Trial to = outside.get();
    Trial middle = from.towards(to, excess.of(from) / (excess.of(from) - excess.of(to)));
    // Neighbours far apart may lie in different valleys, and the best point in either.
    Stream<Trial> starts =
        from.distance(to) > Tracer.JUMP || !middle.isFeasible()
            ? Stream.of(middle, from, to)
            : Stream.of(middle);
    return starts
        .filter(Trial::isFeasible)
        .map(start -> between(from, to, start))
        .min(Comparator.comparingDouble(free::of));
  }

  private Trial between(Trial inside, Trial outside, Trial start) {
    double span = excess.of(outside) - excess.of(inside);
    double slope = (free.of(inside) - free.of(outside)) / span;
    double stiffness = Math.max(STIFFNESS, 0.5 / span);
    Trial trial = start;
    for (int update = 0; update < MOST_UPDATES; update++) {
      trial = Polisher.minimise(Cost.near(free, excess, 0, slope, stiffness), trial, 0.004);
      slope *= Cost.slopeFactor(stiffness * excess.of(trial));
      if (Math.abs(excess.of(trial)) < 1e-7) {
        break;
      }
    }
    // What is left of the miss is closed on the line to the neighbour on the budget's other side.
    Trial from = trial;
    Trial to = meets(from) ? outside : inside;
    List<Trial> tried = new ArrayList<>(List.of(inside, from));
    Roots.between(
        share -> {
          Trial next = share == 0 ? from : share == 1 ? to : from.towards(to, share);
          tried.add(next);
          double size = Math.abs(excess.of(next)) + 1e-18;
          return meets(next) ? -size : size;
        },
        0,
        1);
    return tried.stream()
        .filter(this::meets)
        .min(Comparator.comparingDouble(free::of))
        .orElseThrow();
  }
}
