/** A writer for each report format. */
package org.deaworkbench.io.internal.report;
