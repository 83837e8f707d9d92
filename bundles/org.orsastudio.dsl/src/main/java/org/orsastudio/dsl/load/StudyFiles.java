package org.orsastudio.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.scoping.IScope;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.model.study.OrsaFile;

/** The parsed files of one study: each file after those that it imports, then the command line's settings. */
public final class StudyFiles extends AdapterImpl {

  private final Path entry;
  private final Catalog catalog;
  private final InputFiles inputs;
  private final List<OrsaFile> files = new ArrayList<>();
  private final Map<Object, IScope> scopes = new HashMap<>();

  StudyFiles(Path entry, Map<Path, String> unsaved, Catalog catalog) {
    this.entry = entry;
    this.catalog = catalog;
    this.inputs = new InputFiles(entry, unsaved);
  }

  /** The study that an element was loaded with. */
  public static StudyFiles of(EObject element) {
    return (StudyFiles) EcoreUtil.getExistingAdapter(element.eResource().getResourceSet(), StudyFiles.class);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return StudyFiles.class.equals(type);
  }

  void add(OrsaFile file) {
    files.add(file);
    scopes.clear();
  }

  /** The names that a link can have, gathered once for all the links of a sort. */
  public IScope scope(Object sort, Supplier<IScope> gather) {
    return scopes.computeIfAbsent(sort, unseen -> gather.get());
  }

  public List<OrsaFile> files() {
    return Collections.unmodifiableList(files);
  }

  /** The declarations of one sort, in the order of the files. */
  public <T> List<T> all(Class<T> sort) {
    return files.stream().flatMap(file -> file.getDeclarations().stream())
        .filter(sort::isInstance).map(sort::cast).toList();
  }

  /** Whether every file is free of syntax and linking errors. */
  public boolean isWellFormed() {
    return files.stream().allMatch(file -> file.eResource().getErrors().isEmpty());
  }

  /** The entry file, for faults of the study as a whole. */
  public Location location() {
    return Location.of(entry.toString());
  }

  public Catalog catalog() {
    return catalog;
  }

  public InputFiles inputs() {
    return inputs;
  }
}
