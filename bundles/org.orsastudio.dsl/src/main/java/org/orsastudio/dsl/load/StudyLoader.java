package org.orsastudio.dsl.load;

import com.google.common.base.Throwables;
import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.orsastudio.api.capital.RegimeFile;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.OrsaStandaloneSetup;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.dsl.syntax.SyntaxMessages;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.regime.RegimePackage;
import org.orsastudio.model.study.Import;
import org.orsastudio.model.study.OrsaFile;
import org.orsastudio.model.study.Study;
import org.orsastudio.model.study.StudyPackage;

/** Parses and links a study's entry file, its imports and the shipped regimes that it names. */
public final class StudyLoader {

  private static final Injector LANGUAGE = new OrsaStandaloneSetup().createInjectorAndDoEMFRegistration();
  private static final int DEEPEST_IMPORT = 50;

  private final XtextResourceSet resources = new XtextResourceSet();
  private final Diagnostics diagnostics = new Diagnostics();
  private final StudyFiles study;
  private final Set<Path> loaded = new HashSet<>();
  /** The chain of imports being followed, as shown to the user, by real path. */
  private final Map<Path, String> chain = new LinkedHashMap<>();

  private StudyLoader(Path entry, Catalog catalog) {
    study = new StudyFiles(entry, catalog);
    resources.eAdapters().add(study);
  }

  /**
   * Loads a study.
   *
   * @param settings overrides from the command line, each {@code path=value}
   * @throws InputException if a file is missing or malformed, imports form a cycle or a link has no target
   */
  public static StudyFiles load(Path entry, List<String> settings, Catalog catalog) {
    StudyLoader loader = new StudyLoader(entry, catalog);
    loader.diagnostics.check(() -> loader.loadFile(entry, Location.of(entry.toString())));
    return loader.finish(settings);
  }

  /** Loads a study that a calculator has composed. Each part is reported at the input that it stands for. */
  public static StudyFiles compose(List<Fragment> declarations, List<String> settings, Catalog catalog) {
    StudyLoader loader = new StudyLoader(Path.of(""), catalog);
    declarations.forEach(loader::loadFragment);
    return loader.finish(settings);
  }

  private StudyFiles finish(List<String> settings) {
    diagnostics.throwIfErrors();
    loadShippedRegimes();
    settings.forEach(setting -> diagnostics.check(() -> loadSetting(setting)));
    diagnostics.throwIfErrors();
    link();
    diagnostics.throwIfErrors();
    return study;
  }

  /** Parses settings that belong to no study. */
  public static StudyFiles loadSettings(List<String> settings, Catalog catalog) {
    StudyLoader loader = new StudyLoader(Path.of(""), catalog);
    settings.forEach(loader::loadSetting);
    return loader.study;
  }

  private void loadFile(Path file, Location namedAt) {
    byte[] content = study.inputs().read(file, namedAt);
    Path identity = realPath(file);
    if (chain.containsKey(identity)) {
      List<String> cycle = chain.keySet().stream().dropWhile(link -> !link.equals(identity)).map(chain::get).toList();
      throw new InputException(namedAt, "import cycle: " + String.join(" -> ", cycle) + " -> " + file);
    }
    if (chain.size() > DEEPEST_IMPORT) {
      throw new InputException(namedAt, "imports are nested more than " + DEEPEST_IMPORT + " deep");
    }
    if (!loaded.add(identity)) {
      return;
    }
    SourceFile source = SourceFile.onDisk(file);
    OrsaFile parsed = parse(StudyText.decode(content, source), source, URI.createFileURI(identity.toString()));
    chain.put(identity, file.toString());
    for (Import imported : parsed.getImports()) {
      Location at = Nodes.location(imported, StudyPackage.Literals.IMPORT__PATH);
      diagnostics.check(() -> loadFile(source.resolve(imported.getPath(), at), at));
    }
    chain.remove(identity);
    study.add(parsed);
  }

  /** A regime that the user declares hides a shipped one of that name, so a later release cannot capture it. */
  private void loadShippedRegimes() {
    Deque<String> wanted = new ArrayDeque<>();
    study.all(Study.class).forEach(header -> wanted.addAll(Nodes.texts(header, StudyPackage.Literals.STUDY__REGIME)));
    Set<String> declared = new HashSet<>();
    do {
      for (Regime regime : study.all(Regime.class)) {
        if (declared.add(regime.getName())) {
          wanted.addAll(Nodes.texts(regime, RegimePackage.Literals.REGIME__PARENT));
        }
      }
      String name = wanted.poll();
      RegimeFile shipped = name == null || declared.contains(name) ? null : study.catalog().regimes().get(name);
      if (shipped != null) {
        loadShipped(shipped);
      }
    } while (!wanted.isEmpty() || study.all(Regime.class).stream().anyMatch(r -> !declared.contains(r.getName())));
  }

  private void loadShipped(RegimeFile regime) {
    SourceFile source = SourceFile.shipped(regime.name());
    try (InputStream stream = regime.open()) {
      byte[] content = stream.readAllBytes();
      study.inputs().record("orsa:" + source.name(), content);
      study.add(parse(StudyText.decode(content, source), source, URI.createURI("orsa:/" + source.name())));
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read the regime " + regime.name(), failure);
    }
  }

  private void loadSetting(String setting) {
    loadFragment(new Fragment("override " + setting, Location.of("--set " + setting)));
  }

  private void loadFragment(Fragment fragment) {
    OrsaFile parsed = parse("language " + StudyText.LANGUAGE_VERSION + " " + fragment.declaration(),
        SourceFile.standingFor(fragment.origin()),
            URI.createURI("orsa:/part/" + resources.getResources().size() + ".orsa"));
    if (parsed.getDeclarations().size() > 1) {
      throw new InputException(fragment.origin(), "expected one name and one value");
    }
    study.add(parsed);
  }

  private OrsaFile parse(String text, SourceFile source, URI uri) {
    XtextResource resource = (XtextResource) LANGUAGE.getInstance(IResourceFactory.class).createResource(uri);
    resources.getResources().add(resource);
    resource.eAdapters().add(source);
    try {
      resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (StackOverflowError | ParseException tooDeep) {
      if (tooDeep instanceof ParseException fault && !(Throwables.getRootCause(fault) instanceof StackOverflowError)) {
        throw fault;
      }
      throw new InputException(Location.of(source.name()), "brackets or modules are nested too deeply");
    }
    // What follows the first syntax error is mostly the parser's guess at a recovery.
    Optional<Resource.Diagnostic> first = resource.getErrors().stream().min(
        Comparator.comparingInt(Resource.Diagnostic::getLine).thenComparingInt(Resource.Diagnostic::getColumn));
    if (first.isPresent()) {
      throw new InputException(
          source.at(first.get().getLine(), first.get().getColumn()), SyntaxMessages.plain(first.get().getMessage()));
    }
    return (OrsaFile) resource.getContents().get(0);
  }

  private void link() {
    for (OrsaFile file : study.files()) {
      EcoreUtil2.resolveLazyCrossReferences(file.eResource(), CancelIndicator.NullImpl);
      file.eResource().getErrors().forEach(error ->
          diagnostics.error(SourceFile.of(file).at(error.getLine(), error.getColumn()), error.getMessage()));
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException failure) {
      throw new InputException(Location.of(file.toString()), "cannot read the file: " + failure.getMessage());
    }
  }
}
