/** Refines a plan by trying moves for each unit, and choosing those that fit the budgets. */
package org.deaworkbench.analysis.allocation.sampling;
