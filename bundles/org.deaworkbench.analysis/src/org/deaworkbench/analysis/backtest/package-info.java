/** Tests the ways to forecast a result against what the units really did. */
package org.deaworkbench.analysis.backtest;
