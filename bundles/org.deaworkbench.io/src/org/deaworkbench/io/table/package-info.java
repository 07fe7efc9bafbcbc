/** Reads CSV, TSV and xlsx tables as people save them, and turns them into studies. */
package org.deaworkbench.io.table;
