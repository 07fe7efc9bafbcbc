/** The commands that make, compare, test and follow up plans. */
package org.deaworkbench.cli.internal.planning;
