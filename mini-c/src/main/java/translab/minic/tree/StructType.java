package translab.minic.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import translab.support.source.Name;

/** A struct or a union. Each definition makes a new type, which is incomplete until its '}'. */
public final class StructType implements CType {
  /**
   * A part of a struct or union.
   *
   * @param name null for a struct or union whose members count as members of this one
   * @param bits null unless it is a bit-field
   */
  public record Member(Name name, CType type, long offset, BitField bits) {}

  private final boolean isUnion;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, Member> named = new LinkedHashMap<>();
  private Qualifiers ofAnyPart = Qualifiers.NONE;
  private String spelling;
  private long size;

  /** How many bits of the last byte no bit-field has taken. */
  private int spareBits;

  /** The greatest alignment that {@code #pragma pack} allows a member, or 0 for any. */
  private int packing;

  private int alignment = 1;
  private boolean isComplete;

  /** The tag may be null. */
  public StructType(boolean isUnion, Name tag) {
    this.isUnion = isUnion;
    this.spelling = tag == null ? null : keyword() + " " + tag.text();
  }

  public void pack(int greatestAlignment) {
    packing = greatestAlignment;
  }

  private int alignmentOf(CType member) {
    return packing == 0 ? member.alignment() : Math.min(packing, member.alignment());
  }

  /** Lays out the next member: at the first offset that suits it, or at 0 in a union. */
  public Member add(Name name, CType type) {
    long offset = isUnion ? 0 : roundUp(size, alignmentOf(type));
    size = Math.max(size, offset + type.size());
    spareBits = 0;
    return keep(new Member(name, type, offset, null));
  }

  /**
   * A bit-field takes the next free bits, unless it would then lie in two units of its type. One
   * without a name only takes room, and one of width 0 ends the unit.
   */
  public Member addBitField(Name name, CType type, int width) {
    int unit = 8 * (int) type.size();
    long start = isUnion ? 0 : 8 * size - spareBits;
    if (width == 0 || (packing == 0 && start % unit + width > unit)) {
      start = roundUp(start, unit);
    }
    size = Math.max(size, roundUp(start + width, 8) / 8);
    spareBits = (int) (8 * size - start - width);
    boolean isSigned = !((BasicType) type.unqualified()).isUnsigned();
    Member member =
        new Member(name, type, start / 8, new BitField((int) (start % 8), width, isSigned));
    return name == null ? member : keep(member);
  }

  private Member keep(Member member) {
    Name name = member.name();
    CType type = member.type();
    alignment = Math.max(alignment, alignmentOf(type));
    members.add(member);
    ofAnyPart =
        ofAnyPart.and(
            new Qualifiers(type.hasPart(Qualifiers.CONST), type.hasPart(Qualifiers.VOLATILE)));
    if (name != null) {
      named.put(name.text(), member);
    } else if (type.unqualified() instanceof StructType inner) {
      for (Member part : inner.named.values()) {
        CType partType = part.type().with(type.qualifiers());
        long offset = member.offset() + part.offset();
        named.put(part.name().text(), new Member(part.name(), partType, offset, part.bits()));
      }
    }
    return member;
  }

  /** Pads the end, so that the next element of an array is aligned too. */
  public void complete() {
    size = roundUp(size, alignment);
    isComplete = true;
  }

  private static long roundUp(long offset, int alignment) {
    return (offset + alignment - 1) / alignment * alignment;
  }

  /** Messages call a type without a tag by its first typedef name. */
  public void nameIfUntagged(String typedefName) {
    spelling = spelling == null ? typedefName : spelling;
  }

  boolean hasMember(Qualifiers wanted) {
    return ofAnyPart.includes(wanted);
  }

  public boolean isUnion() {
    return isUnion;
  }

  public String keyword() {
    return isUnion ? "union" : "struct";
  }

  /** As they are declared. */
  public List<Member> members() {
    return members;
  }

  /** All that can follow a '.', by name. */
  public Map<String, Member> named() {
    return named;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int alignment() {
    return alignment;
  }

  @Override
  public boolean isComplete() {
    return isComplete;
  }

  @Override
  public String toString() {
    return spelling == null ? keyword() + " {...}" : spelling;
  }
}
