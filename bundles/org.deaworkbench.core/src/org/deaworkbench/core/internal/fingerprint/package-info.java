/** Tells whether a result still belongs to its study. */
package org.deaworkbench.core.internal.fingerprint;
