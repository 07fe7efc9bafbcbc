/** Writes any result as text, JSON, CSV, HTML or a workbook, from the result's own description. */
package org.deaworkbench.io.report;
