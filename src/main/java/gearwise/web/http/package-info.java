/** What the API and the pages share: options, uploads, downloads and refusals. */
@NullMarked
package gearwise.web.http;

import org.jspecify.annotations.NullMarked;
