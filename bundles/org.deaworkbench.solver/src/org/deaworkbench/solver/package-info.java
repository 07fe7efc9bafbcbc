/**
 * Linear and mixed-integer programs, and the backends that solve them. Knows nothing of DEA.
 *
 * <p>Build a {@link org.deaworkbench.solver.LinearProgram}, take a backend from {@link
 * org.deaworkbench.solver.Backends}, and open a {@link org.deaworkbench.solver.Solver} for each
 * thread. To add a backend, implement {@link org.deaworkbench.solver.Backend} and name it in the
 * extension point {@code org.deaworkbench.solver.backends}.
 */
package org.deaworkbench.solver;
