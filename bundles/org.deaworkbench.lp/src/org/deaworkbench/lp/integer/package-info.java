/** Branch and bound on a sparse dual simplex, which the built-in backends share. */
package org.deaworkbench.lp.integer;
