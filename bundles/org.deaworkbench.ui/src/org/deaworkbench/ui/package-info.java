/** What other plug-ins may use of the editor: its identifiers, and a way to open a study. */
package org.deaworkbench.ui;
