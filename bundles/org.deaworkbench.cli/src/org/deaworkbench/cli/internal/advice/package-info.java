/** Turns the remedies of a refusal into commands, and tries each before it is printed. */
package org.deaworkbench.cli.internal.advice;
