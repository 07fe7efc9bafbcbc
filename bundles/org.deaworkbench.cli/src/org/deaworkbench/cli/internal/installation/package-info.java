/** Where the product is, and how it starts: its class archive and the workbench process. */
package org.deaworkbench.cli.internal.installation;
