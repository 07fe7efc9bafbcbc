/** The search for whole numbers that the built-in backends share. */
package org.deaworkbench.solver.internal.search;
