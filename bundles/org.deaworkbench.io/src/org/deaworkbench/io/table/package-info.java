/** Reads text tables and workbooks as people save them, and turns them into studies. */
package org.deaworkbench.io.table;
