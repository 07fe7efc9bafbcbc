/** Takes a plan in fractions to one in whole numbers. */
package org.deaworkbench.analysis.allocation.whole;
