/**
 * Values as text. The writers and the charts use these classes and not their public faces in {@code
 * io.report}, which uses the writers.
 */
package org.deaworkbench.io.internal.text;
