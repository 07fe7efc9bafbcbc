/** Which units to close, by Benders's decomposition around the search for a plan. */
package org.deaworkbench.analysis.allocation.closure;
