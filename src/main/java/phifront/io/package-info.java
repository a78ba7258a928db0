/**
 * Reads configs, tables and scheme files, and writes CSV, JSON and exports. Internal: public only
 * so that the command line reaches it.
 */
@NullMarked
package phifront.io;

import org.jspecify.annotations.NullMarked;
