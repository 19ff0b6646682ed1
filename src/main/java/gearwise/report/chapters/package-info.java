/** What a written report says, block by block, for text and Markdown to lay out. */
@NullMarked
package gearwise.report.chapters;

import org.jspecify.annotations.NullMarked;
