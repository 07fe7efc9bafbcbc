package org.deaworkbench.model;

/**
 * A kind of analysis that a plug-in has contributed.
 *
 * @param id a short word, which results carry as their {@code analysis}
 * @param name its name for users
 * @param description the question that it answers, in a sentence
 * @param rules the plug-in's object
 */
public record InstalledKind(String id, String name, String description, AnalysisRules rules) {}
