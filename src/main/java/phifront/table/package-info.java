/**
 * Turns a file's bytes into typed cells with their lines: encodings, delimiters, workbooks, headers
 * and dates. Internal: public only so that other packages reach it.
 */
@NullMarked
package phifront.table;

import org.jspecify.annotations.NullMarked;
