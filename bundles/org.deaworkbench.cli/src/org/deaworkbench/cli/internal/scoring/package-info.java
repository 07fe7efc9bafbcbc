/** The commands that check and score the units as they are. */
package org.deaworkbench.cli.internal.scoring;
