package phifront.study;

import java.util.List;
import phifront.scheme.Samples;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;

/** The tuned scheme, and its fit to each column of the samples. */
public record TuneResult(
    Samples samples, TuneSettings settings, Tuning tuning, List<ColumnFit> fits) {}
