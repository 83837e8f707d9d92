package org.orsastudio.birt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.birt.content.DataSet;
import org.orsastudio.birt.content.UserDesign;
import org.orsastudio.birt.content.UserFile;

class UserDesignTest {

  private static final String TEXT = "<script>alert(1)</script> =CMD() <VALUE-OF>6*7</VALUE-OF> \"+6*7+\"";
  private static final List<DataSet> DATA = List.of(new DataSet("figures",
      List.of(new DataSet.Column("name", DataSet.Type.STRING), new DataSet.Column("value", DataSet.Type.FLOAT)),
      List.of(Arrays.asList(TEXT, 20.5), Arrays.asList("absent", null))));

  @Test
  void computesOnTheDataAndShowsItsTextLiterally() throws IOException {
    assertThat(html(table("dataSetRow[\"value\"] == null ? \"none\" : dataSetRow[\"name\"] + \" is \""
        + " + -(1 - dataSetRow[\"value\"] * 2)")))
        .contains("&lt;script>alert(1)&lt;/script> =CMD() &lt;VALUE-OF>6*7&lt;/VALUE-OF> ", "+6*7+",
            " is 40<", ">none<").doesNotContain("<script");
  }

  @Test
  void neverOpensTheDataSourceThatTheDesignerUsed() throws IOException {
    assertThat(html("""
        <property name="iconFile">/templates/blank_report.gif</property>
        <data-sources><oda-data-source extensionID="org.eclipse.datatools.connectivity.oda.flatfile" name="sample">
          <property name="URI">no-such-sample.csv</property></oda-data-source></data-sources>
        <data-sets><oda-data-set name="figures"><list-property name="parameters"/>
          <property name="dataSource">sample</property></oda-data-set></data-sets>
        """ + table("dataSetRow[\"name\"]"))).contains(">absent<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"java.lang.Math.abs(1)", "dataSetRow[\"name\"].length", "dataSetRow[\"name\"](\"1\")",
      "dataSetRow[\"name\"][\"length\"]", "(row[\"name\"])(1)", "row[\"a\"] = 1", "1; 2", "/\"/;1;\"/\"", "\"a\\\"",
      "reportContext", "1 /* */", "(1", "1 2"})
  void refusesAnExpressionThatIsMoreThanArithmetic(String expression) {
    refuses(table(expression), 5, "is not allowed");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      <method name="initialize">1</method>                                                   | cannot hold a script
      <data-sets><script-data-set name="figures"><method name="open">1</method>              | cannot hold a script
      <data-sets><oda-data-set name="claims"/></data-sets>                                   | no data set 'claims'
      <data-sets><oda-data-set name="figures"><list-property name="filter"><structure/>      | its own 'filter'
      <property name="eventHandlerClass">a.B</property>                                      | 'eventHandlerClass'
      <list-property name="libraries"/>                                                      | 'libraries'
      <simple-property-list name="includeScripts"/>                                          | 'includeScripts'
      <styles><style name="a"><property name="backgroundImage">a.png</property>              | 'backgroundImage'
      <body><image><property name="source">file</property>                                   | must be embedded
      <body><image><expression name="uri">"a.png"</expression>                               | 'uri'
      <list-property name="images"><structure><property name="data">PHN2Zy8+</property>      | PNG or a JPEG
      <body><text/></body>                                                                   | <text>
      <body><extended-item extensionName="Chart"/></body>                                    | <extended-item>
      <body><label extends="library.label"/></body>                                          | extends=
      <body><label><list-property name="action"/>                                            | 'action'
      <body><label><property name="toc">f()</property>                                       | 'toc' cannot be
      <body><data><property name="valueExpr">f()</property>                                  | is not allowed
      <body><data><property name="resultSetColumn">a"]+f()+row["b</property>                 | cannot be
      <body><data><expression name="valueExpr"><property name="text">f()</property>          | out of place
      <body><label><property name="color">no such colour</property></label></body>           | BIRT cannot run
      """)
  void refusesWhatCouldRunCodeOrOpenAFile(String part, String cause) {
    refuses(part, 2, cause);
  }

  @Test
  void refusesWhatIsNotADesign() {
    for (String file : List.of("", "a,b", "<html/>", "<!DOCTYPE report [<!ENTITY a \"b\">]><report/>")) {
      assertThatThrownBy(() -> typeset(file)).isInstanceOf(RefusedFileException.class);
    }
  }

  @Test
  void aColumnThatDoesNotExistFailsTheRendering() {
    assertThatThrownBy(() -> html(table("dataSetRow[\"amount\"]")))
        .isInstanceOf(RefusedFileException.class).hasMessageContaining("amount");
  }

  private static void refuses(String content, int line, String cause) {
    assertThatThrownBy(() -> html(content)).hasMessageContaining(cause).isInstanceOfSatisfying(
        RefusedFileException.class, refusal -> assertThat(refusal.line()).isEqualTo(line));
  }

  private static String table(String expression) {
    return """
        <page-setup><simple-master-page name="page"/></page-setup>
        <body><table><property name="dataSet">figures</property><list-property name="boundDataColumns">
        <structure><property name="name">shown</property><property name="dataType">string</property>
        <expression name="expression"><![CDATA[%s]]></expression></structure></list-property><column/>
        <detail><row><cell><data><property name="resultSetColumn">shown</property></data></cell></row></detail>
        </table></body>""".formatted(expression);
  }

  private static String html(String content) throws IOException {
    return typeset(
        "<report xmlns=\"http://www.eclipse.org/birt/2005/design\" version=\"3.2.23\">\n" + content + "</report>");
  }

  private static String typeset(String file) throws IOException {
    UserDesign design = new UserDesign("Test", Locale.ENGLISH, new UserFile("a.rptdesign", file.getBytes(UTF_8)), DATA);
    return new String(BirtRuntime.INSTANCE.typeset(design, Set.of(Format.HTML)).get(Format.HTML), UTF_8);
  }
}
