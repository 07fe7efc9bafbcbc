/** What a plan must keep to, and how the units stand before it. */
package org.deaworkbench.analysis.allocation.problem;
