/** The output folder, which never loses a file or leaves one half written. */
@Internal
@NullMarked
package phifront.output;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
