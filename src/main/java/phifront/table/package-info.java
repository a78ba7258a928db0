/**
 * Turns a file's bytes into typed cells with their lines: encodings, delimiters, workbooks, headers
 * and dates.
 */
@Internal
@NullMarked
package phifront.table;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
