/** Answers questions about a plan that has been found. */
package org.deaworkbench.analysis.allocation.explain;
