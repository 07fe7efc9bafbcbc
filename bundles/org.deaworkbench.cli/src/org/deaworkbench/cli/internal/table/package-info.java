/** The options that read a table and give its columns their roles. */
package org.deaworkbench.cli.internal.table;
