package org.orsastudio.ide.grammar;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.orsastudio.dsl.syntax.Nodes;

/**
 * Where a word stands in the model, whether the parser has built that model or the text is still being typed.
 *
 * @param type the class of the element, such as {@code Setting}
 * @param feature the feature that the word is given to, such as {@code name}
 * @param link for a cross-reference, the class that it refers to; otherwise empty
 * @param texts the text of each of the element's features; empty if not yet written, and spaced if several
 * @param parent where the element itself stands
 */
public record Place(String type, String feature, String link, UnaryOperator<String> texts, @Nullable Place parent) {

  /** The place of a feature in a parsed model. */
  public static Place of(EObject element, EStructuralFeature feature) {
    UnaryOperator<String> texts = name -> Stream.ofNullable(element.eClass().getEStructuralFeature(name))
        .flatMap(found -> Nodes.texts(element, found).stream()).collect(Collectors.joining(" "));
    String link = feature instanceof EReference reference && !reference.isContainment()
        ? reference.getEReferenceType().getName() : "";
    return new Place(element.eClass().getName(), feature.getName(), link, texts,
        element.eContainer() == null ? null : of(element.eContainer(), element.eContainingFeature()));
  }

  /** Such as {@code Setting.name}. */
  public String role() {
    return type + "." + feature;
  }

  public String text(String ofFeature) {
    return texts.apply(ofFeature);
  }

  public Optional<Place> owner() {
    return Optional.ofNullable(parent);
  }

  /** This place, then those around it. */
  public Stream<Place> outwards() {
    return Stream.iterate(this, Objects::nonNull, Place::parent);
  }

  public Optional<Place> inside(String ofType) {
    return outwards().filter(place -> place.type().equals(ofType)).findFirst();
  }
}
