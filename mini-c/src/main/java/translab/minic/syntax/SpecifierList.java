package translab.minic.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import translab.minic.tree.BasicType;
import translab.minic.tree.Qualifiers;
import translab.minic.tree.Specifiers;
import translab.minic.tree.Specifiers.StorageClass;
import translab.minic.tree.Specifiers.TypeSpecifier;
import translab.support.source.Span;
import translab.support.syntax.Token;
import translab.support.tool.Job;

/** Collects the words at the start of a declaration, which C allows in any order. */
final class SpecifierList {
  private static final List<String> ORDER = List.of("signed", "unsigned", "short", "long");

  private final Job job;
  private final List<String> typeWords = new ArrayList<>();
  private StorageClass storage = StorageClass.NONE;
  private Qualifiers qualifiers = Qualifiers.NONE;
  private boolean isInline;
  private boolean isNoReturn;

  SpecifierList(Job job) {
    this.job = job;
  }

  void storageClass(Token word) {
    if (storage != StorageClass.NONE) {
      job.report(SyntaxErrors.secondStorageClass(word));
    }
    storage = StorageClass.valueOf(word.image.toUpperCase(Locale.ROOT));
  }

  void qualifier(Qualifiers more) {
    qualifiers = qualifiers.and(more);
  }

  void inline() {
    isInline = true;
  }

  void noReturn() {
    isNoReturn = true;
  }

  void typeWord(Token word) {
    typeWords.add(word.image);
  }

  /** If the type is null, the type words say what it is. */
  Specifiers build(TypeSpecifier type, Span span) {
    return new Specifiers(
        storage, isInline, isNoReturn, qualifiers, type == null ? basicType(span) : type, span);
  }

  private BasicType basicType(Span span) {
    List<String> words = new ArrayList<>(typeWords);
    words.sort(
        Comparator.comparingInt(word -> ORDER.contains(word) ? ORDER.indexOf(word) : ORDER.size()));
    String spelling = String.join(" ", words);
    BasicType type = named(spelling);
    if (type == BasicType.ERROR) {
      job.report(SyntaxErrors.noSuchType(typeWords, span));
    }
    return type;
  }

  private static BasicType named(String spelling) {
    return switch (spelling) {
      case "void" -> BasicType.VOID;
      case "_Bool" -> BasicType.BOOL;
      case "char" -> BasicType.CHAR;
      case "signed char" -> BasicType.SIGNED_CHAR;
      case "unsigned char" -> BasicType.UNSIGNED_CHAR;
      case "short", "short int", "signed short", "signed short int" -> BasicType.SHORT;
      case "unsigned short", "unsigned short int" -> BasicType.UNSIGNED_SHORT;
      case "int", "signed", "signed int" -> BasicType.INT;
      case "unsigned", "unsigned int" -> BasicType.UNSIGNED_INT;
      case "long", "long int", "signed long", "signed long int" -> BasicType.LONG;
      case "unsigned long", "unsigned long int" -> BasicType.UNSIGNED_LONG;
      case "long long", "long long int", "signed long long", "signed long long int" ->
          BasicType.LONG_LONG;
      case "unsigned long long", "unsigned long long int" -> BasicType.UNSIGNED_LONG_LONG;
      case "float" -> BasicType.FLOAT;
      case "double" -> BasicType.DOUBLE;
      case "long double" -> BasicType.LONG_DOUBLE;
      default -> BasicType.ERROR;
    };
  }
}
