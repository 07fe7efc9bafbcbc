/** What is read off any result for its readers: key figures, and all about one unit. */
package org.deaworkbench.io.summary;
