/** What the commands that run an analysis share. */
package org.deaworkbench.cli.internal.command;
