/**
 * The language of formulas, which knows nothing of studies. EvalEx parses a formula. It is
 * evaluated here, a whole column at a time, since sums need all rows and EvalEx's decimals are too
 * slow for a million.
 */
package org.deaworkbench.model.internal.formula;
