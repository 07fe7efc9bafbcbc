package org.deaworkbench.lp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks loops that take a large share of a run. The command line lets Java's optimising compiler
 * work only on these and on this bundle, as docs/speed.md explains. The build writes the marks into
 * {@code lib/java.options}, and the benchmark's profiles fail if one is missing.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Hot {
  /** For a small loop with many callers: it is compiled once, and not again inside each of them. */
  boolean alone() default false;
}
