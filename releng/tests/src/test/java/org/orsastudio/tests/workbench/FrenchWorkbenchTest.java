package org.orsastudio.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** An existing study, opened in place and in French, with the accidents of daily work. */
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+", disabledReason = Studio.NO_DISPLAY)
class FrenchWorkbenchTest {

  /** As Notepad saves it. */
  private static final String STUDY = "\uFEFF" + """
      language 1
      import "hypotheses.orsa"

      study "R&D <b>Mutuelle</b>" { valuation 2024-12-31 horizon 2 years currency MAD regime sbr }
      portfolio placements {
        equity listed { value = poche }
      cash   banque { value = 300m }
      }
      curve taux { flat_rate = 2% per year }
      company { tax_rate = 0% }
      """.replace("\n", "\r\n");

  @TempDir
  Path home;

  @Test
  void keepsTheUsersFilesAndSaysWhenFiguresAreStale() throws Exception {
    Path study = Files.writeString(Files.createDirectory(home.resolve("etude")).resolve("study.orsa"), STUDY);
    Path assumptions = Files.writeString(study.resolveSibling("hypotheses.orsa"), "language 1\nassume poche = 100m\n");
    Files.writeString(Files.createDirectory(home.resolve("plugins")).resolve("broken.jar"), "not a jar");
    try (Studio studio = new Studio(home, "--lang", "fr", study.getParent().toString())) {
      studio.sees("R&D <b>Mutuelle</b> – ORSA Studio", "Solvabilité", "Plan central", "\t400,0",
          "broken.jar\tnon chargée");
      assertThat(studio.order("menus")).contains("Fichier\nNouvelle étude…", "Aller à la définition")
          .doesNotContain("File", "Window", "Project", "Preferences");
      readTheOtherViews(studio);
      navigateAndRename(studio);
      assertThat(study).content(StandardCharsets.UTF_8).isEqualTo(STUDY.replace("poche", "titres"));

      breakTheStudy(studio);
      keepAnotherProgramsChange(studio, assumptions);
      assertThat(studio.log()).doesNotContain("orsa: error", "\tat ");
    }
  }

  private static void readTheOtherViews(Studio studio) {
    studio.order("click", "Appétence");
    studio.sees("aucune appétence");
    studio.order("click", "Triangles");
    studio.sees("Aucun portefeuille");
    studio.order("click", "Rapport");
    studio.sees("Synthèse");
    studio.order("click", "Solvabilité");
  }

  private static void navigateAndRename(Studio studio) {
    studio.order("mark", "value = po", "");
    studio.order("menu", "Source", "Aller à la définition");
    studio.sees("assume poche = 100m");
    studio.until("poche"::equals, "selected");
    studio.order("menu", "Source", "Renommer…");
    studio.order("fill", "Nouveau nom", "titres");
    studio.order("click", "OK");
    studio.sees("assume titres = 100m", "Renommage effectué");
    studio.order("click", "Enregistrer");
    studio.sees("Plan et scénarios calculés");
  }

  private static void breakTheStudy(Studio studio) {
    studio.order("open", "study.orsa");
    studio.sees("portfolio placements");
    studio.order("menu", "Source", "Mettre en forme");
    studio.sees("\r\n  cash");
    studio.replace("value = ", "300m", "abc");
    studio.order("click", "Enregistrer");
    studio.sees("Ces chiffres sont ceux d’une version antérieure", "\t400,0", "study.orsa:7");
  }

  private static void keepAnotherProgramsChange(Studio studio, Path assumptions) throws Exception {
    studio.order("open", "hypotheses.orsa");
    studio.replace("titres = ", "100", "200");
    Files.writeString(assumptions, "language 1\nassume titres = 1m\n");
    studio.order("click", "Enregistrer");
    studio.sees("Un autre programme a modifié hypotheses.orsa");
    studio.order("click", "Annuler");
    studio.order("menu", "Fichier", "Quitter");
    studio.order("click", "Ne pas enregistrer");
    studio.awaitEnd();
    assertThat(assumptions).content().contains("= 1m");
  }
}
