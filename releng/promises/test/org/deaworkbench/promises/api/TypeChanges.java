package org.deaworkbench.promises.api;

import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;
import org.deaworkbench.promises.Bundle;
import org.deaworkbench.promises.Folders;

/**
 * Decides which of the changes that japicmp found in a type of a released bundle break a client.
 */
record TypeChanges(JApiClass type, Bundle released) {
  private static final Set<JApiCompatibilityChangeType> BREAK_ONLY_IMPLEMENTERS =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  Stream<String> breaks() {
    if (type.getOldClass().isEmpty() || wasHidden(type)) {
      return Stream.empty();
    }
    if (type.getChangeStatus() == JApiChangeStatus.REMOVED) {
      return breaks("", type);
    }
    return Stream.of(
            breaks("", type),
            breaks(" as a subclass", type.getSuperclass()),
            type.getInterfaces().stream()
                .flatMap(each -> breaks(" as a " + each.getFullyQualifiedName(), each)),
            type.getGenericTemplates().stream()
                .flatMap(each -> breaks("<" + each.getName() + ">", each)),
            Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
                .filter(each -> !wasHidden(each))
                .flatMap(this::behaviorBreaks),
            type.getFields().stream()
                .filter(each -> !wasHidden(each))
                .flatMap(
                    each -> Stream.concat(breaks("." + each.getName(), each), changedText(each))))
        .flatMap(Function.identity());
  }

  /** japicmp also reports on what was private to its class or its package. */
  private static boolean wasHidden(JApiHasAccessModifier part) {
    return part.getAccessModifier()
        .getOldModifier()
        .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
        .isPresent();
  }

  private Stream<String> behaviorBreaks(JApiBehavior behavior) {
    String signature =
        behavior.getParameters().stream()
            .map(JApiParameter::getType)
            .collect(Collectors.joining(", ", "." + behavior.getName() + "(", ")"));
    Stream<JApiCompatibility> parts =
        Stream.concat(Stream.of(behavior), behavior.getParameters().stream());
    if (behavior instanceof JApiMethod method) {
      parts = Stream.concat(parts, Stream.of(method.getReturnType()));
    }
    return parts.flatMap(part -> breaks(signature, part));
  }

  private Stream<String> breaks(String member, JApiCompatibility part) {
    return part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .filter(
            change -> !BREAK_ONLY_IMPLEMENTERS.contains(change.getType()) || clientsMayImplement())
        .map(change -> type.getFullyQualifiedName() + member + ": " + change.getType());
  }

  /**
   * Compilers copy a constant into its clients, so an identifier must keep its text. Numbers may
   * change: EMF renumbers its features.
   */
  private Stream<String> changedText(JApiField field) {
    Optional<Object> now = field.getNewFieldOptional().map(CtField::getConstantValue);
    return field
        .getOldFieldOptional()
        .map(CtField::getConstantValue)
        .filter(old -> old instanceof String && now.isPresent() && !now.get().equals(old))
        .map(
            old ->
                "%s.%s: was \"%s\", is \"%s\""
                    .formatted(type.getFullyQualifiedName(), field.getName(), old, now.get()))
        .stream();
  }

  /** Judged by the release, since a tag that is added later binds no earlier client. */
  private boolean clientsMayImplement() {
    CtClass old = type.getOldClass().orElseThrow();
    boolean sealed = old.getClassFile2().getAttribute("PermittedSubclasses") != null;
    return !sealed
        && !released.generates(old.getPackageName())
        && !isTaggedNoImplement(old.getName());
  }

  private boolean isTaggedNoImplement(String name) {
    Path source =
        released
            .folder()
            .resolve("src/" + name.replaceAll("\\$.*", "").replace('.', '/') + ".java");
    String simpleName = name.replaceAll(".*[.$]", "");
    return Files.exists(source)
        && Pattern.compile(
                "(?s)@noimplement(?:(?!\\*/).)*\\*/[^{;]*\\binterface " + simpleName + "\\b")
            .matcher(Folders.read(source))
            .find();
  }
}
