/** Programs that differ in one column and their right sides, solved one from another. */
package org.deaworkbench.lp.ray;
