/**
 * What every other package shares: the bad-input exception, the stated limits, and numbers and
 * names as text.
 */
@NullMarked
package phifront.base;

import org.jspecify.annotations.NullMarked;
