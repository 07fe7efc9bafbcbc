/** How options are written, named in advice, and grouped in the help. */
package org.deaworkbench.cli.internal.syntax;
