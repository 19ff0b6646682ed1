/** Reads designs from YAML, JSON, CSV, XLSX and form fields. Each format gives nodes, and one binder checks them. */
@NullMarked
package gearwise.design.read;

import org.jspecify.annotations.NullMarked;
