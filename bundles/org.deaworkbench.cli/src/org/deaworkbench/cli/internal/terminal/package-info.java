/** Standard output and error, and what the shell needs. */
package org.deaworkbench.cli.internal.terminal;
