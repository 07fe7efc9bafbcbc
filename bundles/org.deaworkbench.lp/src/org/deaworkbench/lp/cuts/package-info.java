/** Programs with few variables and very many rows, solved by cutting planes. */
package org.deaworkbench.lp.cuts;
