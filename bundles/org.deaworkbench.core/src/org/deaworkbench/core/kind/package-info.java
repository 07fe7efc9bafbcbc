/** Adds a kind of analysis. Start at {@link org.deaworkbench.core.kind.AnalysisKind}. */
package org.deaworkbench.core.kind;
