/** Statistics about the scores: what explains them, and whether size matters. */
package org.deaworkbench.analysis.inference;
