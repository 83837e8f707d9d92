package org.orsastudio.explain.diff;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.orsastudio.explain.StudyCopy;

/** Gives the files of two studies the same names, where the two start from different entry files. */
final class Alignment {

  private Alignment() {
  }

  static String entryName(StudyCopy copy) {
    return Normalizer.normalize(String.valueOf(copy.entry().getFileName()), Normalizer.Form.NFC);
  }

  /** The same study, entered by a file of the other's name. It is left as it is if the other must move instead. */
  static StudyCopy onto(StudyCopy study, StudyCopy other) {
    String own = entryName(study);
    String theirs = entryName(other);
    Optional<String> imported = other.files().keySet().stream()
        .filter(name -> isImport(name, own, theirs) && (name.equals(own) || !study.files().containsKey(name)))
        .findFirst();
    if (imported.isPresent()) {
      return asImportedBy(other, study, imported.get());
    }
    if (own.equals(theirs) || study.files().keySet().stream().anyMatch(name -> isImport(name, theirs, own))) {
      return study;
    }
    SortedMap<String, byte[]> files = new TreeMap<>(study.files());
    files.put(theirs, files.remove(own));
    return new StudyCopy(study.entry().resolveSibling(theirs), study.settings(), files);
  }

  private static boolean isImport(String name, String entry, String importer) {
    return !name.equals(importer) && (name.equals(entry) || name.endsWith("/" + entry));
  }

  /** A variant imports a study and overrides some of it. The study is that variant with nothing but the import. */
  private static StudyCopy asImportedBy(StudyCopy variant, StudyCopy study, String importedAs) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    Path folder = variant.folder().resolve(importedAs).resolveSibling("");
    study.files().forEach((name, content) -> files.put(name.startsWith(StudyCopy.SHIPPED) ? name
        : variant.folder().relativize(folder.resolve(name).normalize()).toString().replace(File.separatorChar, '/'),
            content));
    if (files.putIfAbsent(entryName(variant),
        ("language 1\nimport \"" + importedAs + "\"\n").getBytes(StandardCharsets.UTF_8)) != null) {
      return study;
    }
    return new StudyCopy(variant.entry(), study.settings(), files);
  }
}
