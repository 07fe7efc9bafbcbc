/** Small dense programs, solved quickly and proven right; see docs/accuracy.md. */
package org.deaworkbench.lp.dense;
