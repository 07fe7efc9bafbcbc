/** The tests that every backend must pass, as a JUnit 5 class to extend. */
package org.deaworkbench.solver.contract;
