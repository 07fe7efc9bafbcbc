/** Finds the best plan in fractions, or the reason that there is none. */
package org.deaworkbench.analysis.allocation.search;
