/** Checks a plan without trusting the solver, and evaluates its units anew. */
package org.deaworkbench.analysis.allocation.check;
