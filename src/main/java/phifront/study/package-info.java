/**
 * The whole jobs, and the library's front door: {@link phifront.study.FrontStudy}, {@link
 * phifront.study.TuneStudy} and {@link phifront.study.PaperStudy}. Settings go in and a result
 * comes out; nothing here reads or writes files.
 */
@NullMarked
package phifront.study;

import org.jspecify.annotations.NullMarked;
