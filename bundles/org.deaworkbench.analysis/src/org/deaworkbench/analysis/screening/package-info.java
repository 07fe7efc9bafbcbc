/** Looks for slips in the data before any model is trusted with it. */
package org.deaworkbench.analysis.screening;
