/** Rows against chosen peers, and the change in productivity between periods. */
package org.deaworkbench.analysis.panel;
