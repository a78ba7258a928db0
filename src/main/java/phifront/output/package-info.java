/**
 * The output folder, which never loses a file or leaves one half written. Internal: public only so
 * that other packages reach it.
 */
@NullMarked
package phifront.output;

import org.jspecify.annotations.NullMarked;
