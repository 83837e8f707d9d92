package org.orsastudio.dsl.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.orsastudio.api.capital.RegimeFile;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.dsl.syntax.SyntaxMessages;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.regime.RegimePackage;
import org.orsastudio.model.study.Import;
import org.orsastudio.model.study.OrsaFile;
import org.orsastudio.model.study.Study;
import org.orsastudio.model.study.StudyPackage;

/** Parses and links a study's entry file, its imports and the shipped regimes that it names. */
public final class StudyLoader {

  private final XtextResourceSet resources = new XtextResourceSet();
  private final Diagnostics diagnostics = new Diagnostics();
  private final StudyFiles study;
  private final Set<Path> loaded = new HashSet<>();
  /** The chain of imports being followed, as shown to the user, by real path. */
  private final Map<Path, String> chain = new LinkedHashMap<>();
  /** Present for a draft. */
  private final Optional<UnaryOperator<String>> mender;
  private long bytes;

  private StudyLoader(Path entry, Catalog catalog) {
    this(entry, Map.of(), Optional.empty(), catalog);
  }

  private StudyLoader(Path entry, Map<Path, String> unsaved, Optional<UnaryOperator<String>> mender, Catalog catalog) {
    this.mender = mender;
    study = new StudyFiles(entry, unsaved, catalog);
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

  /** Loads a study as an editor holds it, with texts in place of the files at some absolute paths. */
  public static StudyFiles loadUnsaved(Path entry, Map<Path, String> unsaved, Catalog catalog) {
    StudyLoader loader = new StudyLoader(entry, unsaved, Optional.empty(), catalog);
    loader.diagnostics.check(() -> loader.loadFile(entry, Location.of(entry.toString())));
    return loader.finish(List.of());
  }

  /**
   * Loads a study again from what an earlier run read, and never from the disk.
   *
   * @param stored as {@link InputFiles#contents} gave it
   */
  public static StudyFiles loadStored(Path entry, List<String> settings, Map<String, byte[]> stored, Catalog catalog) {
    StudyLoader loader = new StudyLoader(entry, catalog);
    loader.study.inputs().replay(stored);
    loader.diagnostics.check(() -> loader.loadFile(entry, Location.of(entry.toString())));
    return loader.finish(settings);
  }

  /** Checks the syntax of a file and its imports, which need not make a whole study. */
  public static void parseUnsaved(Path file, Map<Path, String> unsaved, Catalog catalog) {
    StudyLoader loader = new StudyLoader(file, unsaved, Optional.empty(), catalog);
    loader.diagnostics.check(() -> loader.loadFile(file, Location.of(file.toString())));
    loader.diagnostics.throwIfErrors();
  }

  /**
   * Loads what it can of a study that is being typed, and refuses nothing. Links may be left without a target.
   *
   * @param mender makes each file's plain text fit to parse
   */
  public static StudyFiles loadDraft(
      Path entry, Map<Path, String> unsaved, UnaryOperator<String> mender, Catalog catalog) {
    StudyLoader loader = new StudyLoader(entry, unsaved, Optional.of(mender), catalog);
    loader.diagnostics.check(() -> loader.loadFile(entry, Location.of(entry.toString())));
    loader.diagnostics.check(loader::loadShippedRegimes);
    // Past the limits, working out a value for a hover could take for ever.
    return loader.diagnostics.attempt(() -> {
      StudyLimits.check(loader.study.files());
      return loader.study;
    }).orElseGet(() -> new StudyFiles(entry, unsaved, catalog));
  }

  /**
   * The text of a study file on the disk, as typed.
   *
   * @throws InputException if it cannot be read
   */
  public static String text(Path file) {
    byte[] content = new InputFiles(file, Map.of()).read(file, Location.of(file.toString()), StudyLimits.TEXT_MB);
    return StudyText.decode(content, SourceFile.onDisk(file));
  }

  /** The plain text of a file inside the product, by the name that a location gives it. */
  public static Optional<String> shippedText(String name, Catalog catalog) {
    Stream<byte[]> regimes = catalog.regimes().values().stream()
        .filter(regime -> SourceFile.shipped(regime.name()).name().equals(name)).map(StudyLoader::content);
    Stream<byte[]> scenarios = ScenarioLibrary.PATHS.stream()
        .filter(path -> ScenarioLibrary.source(path).name().equals(name))
        .map(path -> ScenarioLibrary.read(path, Location.of(name)));
    return Stream.concat(regimes, scenarios).findFirst()
        .map(content -> new PlainText(StudyText.decode(content, SourceFile.inLibrary(name))).text());
  }

  /** The files that a text imports, whatever its faults. A name that no file could have is left out. */
  public static List<Path> imports(Path file, List<Token> tokens) {
    List<Path> imports = new ArrayList<>();
    for (int index = 1; index < tokens.size(); index++) {
      String path = tokens.get(index).text();
      if (tokens.get(index - 1).is("import") && tokens.get(index).terminal().equals("STRING")) {
        SourceFile.sibling(file, path.substring(1, path.length() - 1).replace("\"\"", "\"")).ifPresent(imports::add);
      }
    }
    return imports;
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
    StudyLimits.check(study.files());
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
    byte[] content = study.inputs().read(file, namedAt, StudyLimits.TEXT_MB);
    Path identity = study.inputs().identity(file);
    if (chain.containsKey(identity)) {
      List<String> cycle = chain.keySet().stream().dropWhile(link -> !link.equals(identity)).map(chain::get).toList();
      throw new InputException(namedAt, "import cycle: " + String.join(" -> ", cycle) + " -> " + file);
    }
    if (chain.size() > StudyLimits.DEEPEST_IMPORT) {
      throw new InputException(namedAt, "imports are nested more than " + StudyLimits.DEEPEST_IMPORT + " deep");
    }
    if (!loaded.add(identity)) {
      return;
    }
    bytes += content.length;
    if (isTooLarge()) {
      throw new InputException(namedAt, "a study has at most " + StudyLimits.FILES + " files, of "
          + StudyLimits.TEXT_MB + " MB in all; bulky data belongs in tables");
    }
    SourceFile source = SourceFile.onDisk(file);
    OrsaFile parsed = parse(plain(content, source), source, URI.createFileURI(identity.toString()));
    chain.put(identity, file.toString());
    for (Import imported : parsed.getImports()) {
      if (isTooLarge()) {
        break;
      }
      Location at = Nodes.location(imported, StudyPackage.Literals.IMPORT__PATH);
      if (imported.getPath().startsWith(ScenarioLibrary.PREFIX)) {
        diagnostics.check(() -> loadFromLibrary(imported.getPath(), at));
      } else {
        diagnostics.check(() -> loadFile(source.resolve(imported.getPath(), at), at));
      }
    }
    chain.remove(identity);
    study.add(parsed);
  }

  private boolean isTooLarge() {
    return loaded.size() > StudyLimits.FILES || bytes > StudyLimits.TEXT_BYTES;
  }

  /** A regime that the user declares hides a shipped one of that name, so a later release cannot capture it. */
  private void loadShippedRegimes() {
    Set<String> known = study.all(Regime.class).stream().map(Regime::getName).collect(Collectors.toSet());
    // A shipped regime joins the files, and may itself extend another.
    for (int index = 0; index < study.files().size(); index++) {
      study.files().get(index).getDeclarations().stream().flatMap(StudyLoader::regimesNamed).filter(known::add)
          .flatMap(name -> Stream.ofNullable(study.catalog().regimes().get(name))).forEach(this::loadShipped);
    }
  }

  private static Stream<String> regimesNamed(Declaration declaration) {
    return declaration instanceof Study ? Nodes.texts(declaration, StudyPackage.Literals.STUDY__REGIME).stream()
        : declaration instanceof Regime ? Nodes.texts(declaration, RegimePackage.Literals.REGIME__PARENT).stream()
        : Stream.empty();
  }

  private void loadShipped(RegimeFile regime) {
    SourceFile source = SourceFile.shipped(regime.name());
    byte[] content = study.inputs().shipped(source.name(), () -> content(regime));
    study.add(parse(plain(content, source), source, URI.createURI("orsa:/" + source.name())));
  }

  private static byte[] content(RegimeFile regime) {
    try (InputStream stream = regime.open()) {
      return stream.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read the regime " + regime.name(), failure);
    }
  }

  private void loadFromLibrary(String path, Location namedAt) {
    byte[] installed = ScenarioLibrary.read(path, namedAt);
    SourceFile source = ScenarioLibrary.source(path);
    URI uri = URI.createURI("orsa:/" + source.name());
    if (resources.getResource(uri, false) == null) {
      study.add(parse(plain(study.inputs().shipped(source.name(), () -> installed), source), source, uri));
    }
  }

  private void loadSetting(String setting) {
    loadFragment(new Fragment("override " + setting, Location.of("--set " + setting)));
  }

  private void loadFragment(Fragment fragment) {
    OrsaFile parsed = parse(
        new PlainText("language " + StudyText.LANGUAGE_VERSION + " " + fragment.declaration()).text(),
        SourceFile.standingFor(fragment.origin()),
        URI.createURI("orsa:/part/" + resources.getResources().size() + ".orsa"));
    if (parsed.getDeclarations().size() > 1) {
      throw new InputException(fragment.origin(), "expected one name and one value");
    }
    study.add(parsed);
  }

  private String plain(byte[] content, SourceFile source) {
    String text = new PlainText(StudyText.decode(content, source)).text();
    if (mender.isPresent() && !source.isShipped()) {
      return mender.get().apply(text);
    }
    StudyText.checkVersion(text, source);
    return text;
  }

  private OrsaFile parse(String text, SourceFile source, URI uri) {
    StudyLimits.check(text, source);
    XtextResource resource = Language.newResource(uri);
    resources.getResources().add(resource);
    resource.eAdapters().add(source);
    try {
      resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    // A draft can do without a half-typed date or year, which leaves the model whole.
    if (mender.isPresent() && !resource.getContents().isEmpty()
        && resource.getErrors().stream().allMatch(error -> error.getMessage().contains("' is not a "))) {
      return (OrsaFile) resource.getContents().get(0);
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
      List<Resource.Diagnostic> errors = file.eResource().getErrors();
      int room = StudyLimits.LINKS_REPORTED - diagnostics.all().size();
      for (Iterator<EObject> elements = file.eAllContents(); elements.hasNext();) {
        // Reading a link resolves it.
        Iterator<EObject> links = elements.next().eCrossReferences().iterator();
        while (errors.size() < room && links.hasNext()) {
          links.next();
        }
      }
      errors.forEach(error ->
          diagnostics.error(SourceFile.of(file).at(error.getLine(), error.getColumn()), error.getMessage()));
    }
  }
}
