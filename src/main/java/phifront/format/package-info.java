/** Reads and writes phifront's own files: configs, result and scheme JSON, and exports. */
@Internal
@NullMarked
package phifront.format;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
