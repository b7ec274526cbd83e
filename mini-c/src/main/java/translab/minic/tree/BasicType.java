package translab.minic.tree;

/** The types that keywords name, with their sizes on x86-64. Narrower types come first. */
public enum BasicType implements CType, Specifiers.TypeSpecifier {
  VOID("void", 0, 0),
  BOOL("_Bool", 1, 1),
  CHAR("char", 1, 2),
  SIGNED_CHAR("signed char", 1, 2),
  UNSIGNED_CHAR("unsigned char", 1, 2),
  SHORT("short", 2, 3),
  UNSIGNED_SHORT("unsigned short", 2, 3),
  INT("int", 4, 4),
  UNSIGNED_INT("unsigned int", 4, 4),
  LONG("long", 8, 5),
  UNSIGNED_LONG("unsigned long", 8, 5),
  LONG_LONG("long long", 8, 6),
  UNSIGNED_LONG_LONG("unsigned long long", 8, 6),
  FLOAT("float", 4, 7),
  DOUBLE("double", 8, 8),
  /** It can be declared, but has no values. */
  LONG_DOUBLE("long double", 16, 9),
  /** The type of something wrong that has been reported. Nothing more is said about it. */
  ERROR("?", 4, 4);

  /** When two operands differ, the type of higher rank usually wins. */
  public final int rank;

  private final String spelling;
  private final int size;

  BasicType(String spelling, int size, int rank) {
    this.spelling = spelling;
    this.size = size;
    this.rank = rank;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean isComplete() {
    return this != VOID;
  }

  @Override
  public boolean isInteger() {
    return this != VOID && this != LONG_DOUBLE && !isFloating();
  }

  @Override
  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  public boolean isUnsigned() {
    return this == BOOL || spelling.startsWith("unsigned");
  }

  @Override
  public String toString() {
    return spelling;
  }
}
