/**
 * Linear programming that knows nothing of DEA. docs/architecture.md says which engine does what.
 */
package org.deaworkbench.lp;
