/**
 * Works with studies and results: builds, validates, loads and saves them. The metamodels' own
 * types are in {@code org.deaworkbench.model.study} and {@code org.deaworkbench.model.results}.
 */
package org.deaworkbench.model;
