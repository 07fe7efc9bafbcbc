/** Units that consist of stages, divisions or periods, each with peers of its own. */
package org.deaworkbench.analysis.network;
