/** What a plan aims at. Each method is one class. */
package org.deaworkbench.analysis.allocation.method;
