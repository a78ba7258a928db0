/** The four pairs of bias and noise behind one type, {@link phifront.objective.Objective}. */
@NullMarked
package phifront.objective;

import org.jspecify.annotations.NullMarked;
