/** The arithmetic and the pivot rules that the dense engines share. */
package org.deaworkbench.lp.pivoting;
