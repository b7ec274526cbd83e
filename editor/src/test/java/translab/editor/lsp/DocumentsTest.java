package translab.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.editor.Translators;
import translab.minicalc.MiniCalc;
import translab.pascalminus.PascalMinus;
import translab.pascalminus.PascalSyn;
import translab.triangle.Triangle;

/** What the server finds in a document. src/test/clients tries the protocol with a real editor. */
class DocumentsTest {
  private static final Translators TRANSLATORS =
      new Translators(List.of(new PascalSyn(), new MiniCalc(), new PascalMinus(), new Triangle()));

  private static Document open(String name, String languageId, String text) {
    return new Document(
        new TextDocumentItem("file:///my%20labs/" + name, languageId, 1, text), TRANSLATORS);
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  @Test
  void positionsCountUtf16UnitsWhateverTheLineEnds() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Document document = open("a.m", "", "int total;" + end + "\t(* 😀 *) print(totl);" + end);
      assertThat(new Messages(document).all())
          .singleElement()
          .satisfies(
              message -> {
                assertThat(message.getRange()).isEqualTo(range(1, 16, 20));
                assertThat(message.getMessage())
                    .isEqualTo("'totl' is not declared\nhelp: did you mean 'total'?");
              });
    }
  }

  @Test
  void aPascalFileGetsTheCompilersErrorsUnlessTheEditorNamesTheChecker() {
    String program = "program P; begin x := 1 end.";
    assertThat(new Messages(open("p.pas", "pascal", program)).all()).hasSize(1);
    assertThat(new Messages(open("p.pas", "pascal-syn", program)).all()).isEmpty();
  }

  @Test
  void aFixIsOfferedOnlyWhenItIsSure() {
    Document missing = open("a.m", "minicalc", "int a\nprint(a);\n");
    assertThat(new Messages(missing).fixes(range(1, 0, 0)))
        .singleElement()
        .satisfies(
            fix ->
                assertThat(fix.getEdit().getChanges().get(missing.uri))
                    .containsExactly(new TextEdit(range(0, 5, 5), ";")));
    assertThat(new Messages(open("a.m", "minicalc", "int a; a = 1 2;")).fixes(range(0, 0, 0)))
        .isEmpty();
  }

  @Test
  void aNameLeadsToTheInnermostDeclarationEvenAfterATypeError() {
    Analysis analysis =
        open("a.tri", "", "let var x: Integer in\nlet var x: Boolean in x := 1").analysis();
    int use = Positions.offset(analysis.source(), new Position(1, 22));
    assertThat(analysis.messages()).hasSize(1);
    assertThat(Positions.of(analysis.nameAt(use).orElseThrow().declaration().name().span()))
        .isEqualTo(range(1, 8, 9));
  }

  @Test
  void theOutlineNestsAProceduresNames() {
    String program = "program P; var a: integer; procedure Q(n: integer); begin end; begin end.";
    List<DocumentSymbol> outline = Outline.of(open("p.pas", "", program).analysis());
    DocumentSymbol procedure = outline.get(outline.size() - 1);
    assertThat(procedure.getName()).isEqualTo("Q");
    assertThat(procedure.getChildren()).extracting(DocumentSymbol::getName).containsExactly("n");
  }

  @Test
  void everyLineOfACommentIsColoured() {
    List<Integer> numbers =
        Colouring.of(open("a.m", "", "int a; (* one\n two *) a = 1;").analysis());
    List<String> tokens = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i += 5) {
      tokens.add(
          numbers.subList(i, i + 3) + Colouring.LEGEND.getTokenTypes().get(numbers.get(i + 3)));
    }
    assertThat(tokens)
        .containsExactly(
            "[0, 0, 3]keyword",
            "[0, 4, 1]variable",
            "[0, 1, 1]operator",
            "[0, 2, 6]comment",
            "[1, 1, 6]comment",
            "[0, 7, 1]variable",
            "[0, 2, 1]operator",
            "[0, 2, 1]number",
            "[0, 1, 1]operator");
  }

  @Test
  void formattingReadsTheHeaders(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("show.h"), "#define SHOW(e) puts(#e)\n");
    String text = "#include \"show.h\"\nvoid f() { SHOW(1+2); }\n";
    var item = new TextDocumentItem(folder.resolve("a.c").toUri().toString(), "c", 1, text);
    assertThat(new Formatting(new Document(item, TRANSLATORS)).whole()).isEmpty();
  }

  @Test
  void formattingKeepsTheLineEndsAndLeavesOtherLanguagesAlone() {
    assertThat(
            new Formatting(open("a.c", "c", "int a=1;\r\nint b=2;\r\n")).selection(range(1, 0, 3)))
        .containsExactly(
            new TextEdit(
                new Range(new Position(0, 0), new Position(2, 0)), "int a=1;\r\nint b = 2;\r\n"));
    assertThat(new Formatting(open("a.m", "", "int a=1;")).whole()).isEmpty();
  }
}
