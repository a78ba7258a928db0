/**
 * Reads and writes phifront's own files: configs, result and scheme JSON, and exports. Internal:
 * public only so that other packages reach it.
 */
@NullMarked
package phifront.format;

import org.jspecify.annotations.NullMarked;
