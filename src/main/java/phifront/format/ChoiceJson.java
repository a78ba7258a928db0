package phifront.format;

import com.google.gson.JsonObject;
import phifront.base.Decimals;
import phifront.study.Budget;
import phifront.study.Choice;
import phifront.weight.Weight;

/** The key "choice" of a chosen weight in {@code result.json}. */
final class ChoiceJson {
  private ChoiceJson() {}

  static Json of(Choice choice) {
    if (choice instanceof Choice.NoiseBudget noise) {
      return new Json().put("noise_budget", written(noise.budget()));
    }
    if (choice instanceof Choice.BiasBudget bias) {
      return new Json().put("bias_budget", written(bias.budget()));
    }
    if (choice instanceof Choice.Named named) {
      return new Json().put("name", named.name());
    }
    return new Json()
        .put(
            "rule",
            choice instanceof Choice.Least least
                ? least.criterion().name()
                : choice instanceof Choice.Knee ? "knee" : "efficient");
  }

  private static String written(Budget budget) {
    return budget.relative()
        ? (budget.amount() < 0 ? "" : "+") + Decimals.full(budget.amount()) + "%"
        : Decimals.full(budget.amount());
  }

  static Choice parse(JsonObject stored, Weight weight, Config study) {
    if (stored.has("noise_budget")) {
      return Choice.noiseBudget(StoredResult.text(stored, "noise_budget"));
    }
    if (stored.has("bias_budget")) {
      return Choice.biasBudget(StoredResult.text(stored, "bias_budget"));
    }
    return stored.has("name")
        ? new Choice.Named(weight, StoredResult.text(stored, "name"))
        : study.rule(StoredResult.text(stored, "rule"));
  }
}
