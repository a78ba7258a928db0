/** Flags, terminal output and exit codes. No mathematics. */
@NullMarked
package phifront.cli;

import org.jspecify.annotations.NullMarked;
