/** How results answer to inputs, as fitted to the units' own data, and what follows for a plan. */
package org.deaworkbench.analysis.response;
