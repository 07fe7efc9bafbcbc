/** Runs a study's analyses. Start at {@link org.deaworkbench.core.DeaService}. */
package org.deaworkbench.core;
