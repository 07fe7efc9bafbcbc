/** What merging units could save, and the best set of mergers. */
package org.deaworkbench.analysis.merger;
