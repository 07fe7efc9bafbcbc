/** Messages that carry their remedies as data, for each user interface to put in its own words. */
package org.deaworkbench.model.advice;
