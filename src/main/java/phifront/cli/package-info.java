/** Flags, terminal output and exit codes. No mathematics. */
@Internal
@NullMarked
package phifront.cli;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
