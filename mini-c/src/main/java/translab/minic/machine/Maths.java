package translab.minic.machine;

import java.math.BigDecimal;
import translab.minic.ir.Type;
import translab.minic.ir.UnaryOperation;

/** The functions of math.h. Those for float, such as sqrtf, round the result for double. */
final class Maths {
  private Maths() {}

  static Long call(Arguments call) {
    String name = call.function();
    return switch (name) {
      case "__isnan" -> Double.isNaN(call.real(0)) ? 1L : 0L;
      case "__isinf" -> !Double.isInfinite(call.real(0)) ? 0L : call.real(0) > 0 ? 1L : -1L;
      case "__finite" -> Double.isFinite(call.real(0)) ? 1L : 0L;
      case "__fpclassify" -> classify(call.real(0), Double.MIN_NORMAL);
      case "__fpclassifyf" -> classify(call.real(0), 0x1p-126);
      case "lround", "llround", "lroundf", "llroundf" -> toLong(round(call.real(0)));
      case "lrint", "llrint", "lrintf", "llrintf" -> toLong(roundToEven(call.real(0)));
      case "ilogb", "ilogbf" -> exponent(call.real(0)) - 1L;
      default -> {
        boolean isFloat = name.endsWith("f") && !name.equals("modf");
        Double result = real(isFloat ? name.substring(0, name.length() - 1) : name, call);
        yield result == null ? null : (Long) reported(result, isFloat ? Type.F32 : Type.F64, call);
      }
    };
  }

  /** From FP_NAN, which is 0, to FP_NORMAL. */
  private static long classify(double x, double leastNormal) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? 0 : 1;
    }
    return x == 0 ? 2 : Math.abs(x) < leastNormal ? 3 : 4;
  }

  private static long toLong(double whole) {
    return UnaryOperation.REAL_TO_SIGNED.apply(Type.F64, Type.I64, Type.F64.fromReal(whole));
  }

  /** Finite arguments that give no finite result are an error. */
  private static long reported(double result, Type type, Arguments call) {
    long bits = type.fromReal(result);
    boolean isError = !Double.isFinite(type.toReal(bits));
    for (int i = 0; isError && i < call.passed().size(); i++) {
      isError = !call.passed().get(i).operand().type().isReal() || Double.isFinite(call.real(i));
    }
    return isError
        ? Errno.fail(call.memory(), Double.isNaN(result) ? Errno.DOMAIN : Errno.RANGE, bits)
        : bits;
  }

  private static Double real(String name, Arguments call) {
    return switch (name) {
      case "acos" -> Math.acos(call.real(0));
      case "acosh" ->
          Math.log(call.real(0) + Math.sqrt(call.real(0) - 1) * Math.sqrt(call.real(0) + 1));
      case "asin" -> Math.asin(call.real(0));
      case "asinh" -> Math.copySign(inverseSinh(Math.abs(call.real(0))), call.real(0));
      case "atan" -> Math.atan(call.real(0));
      case "atan2" -> Math.atan2(call.real(0), call.real(1));
      case "atanh" -> (Math.log1p(call.real(0)) - Math.log1p(-call.real(0))) / 2;
      case "cbrt" -> Math.cbrt(call.real(0));
      case "ceil" -> Math.ceil(call.real(0));
      case "copysign" -> Math.copySign(call.real(0), call.real(1));
      case "cos" -> Math.cos(call.real(0));
      case "cosh" -> Math.cosh(call.real(0));
      case "exp" -> Math.exp(call.real(0));
      case "exp2" -> Math.pow(2, call.real(0));
      case "expm1" -> Math.expm1(call.real(0));
      case "fabs" -> Math.abs(call.real(0));
      case "fdim" -> call.real(0) <= call.real(1) ? 0 : call.real(0) - call.real(1);
      case "floor" -> Math.floor(call.real(0));
      case "fma" -> fusedMultiplyAdd(call.real(0), call.real(1), call.real(2));
      case "fmax" ->
          Double.isNaN(call.real(0)) || call.real(1) > call.real(0) ? call.real(1) : call.real(0);
      case "fmin" ->
          Double.isNaN(call.real(0)) || call.real(1) < call.real(0) ? call.real(1) : call.real(0);
      case "fmod" -> call.real(0) % call.real(1);
      case "frexp" -> fraction(call.real(0), call.get(1), call.memory());
      case "hypot" -> Math.hypot(call.real(0), call.real(1));
      case "ldexp", "scalbn" -> Math.scalb(call.real(0), (int) call.get(1));
      case "log" -> Math.log(call.real(0));
      case "log10" -> Math.log10(call.real(0));
      case "log1p" -> Math.log1p(call.real(0));
      case "log2" -> log2(call.real(0));
      case "modf" -> split(call.real(0), call);
      case "pow" -> power(call.real(0), call.real(1));
      case "remainder" -> Math.IEEEremainder(call.real(0), call.real(1));
      case "rint", "nearbyint" -> roundToEven(call.real(0));
      case "round" -> round(call.real(0));
      case "sin" -> Math.sin(call.real(0));
      case "sinh" -> Math.sinh(call.real(0));
      case "sqrt" -> Math.sqrt(call.real(0));
      case "tan" -> Math.tan(call.real(0));
      case "tanh" -> Math.tanh(call.real(0));
      case "trunc" -> truncate(call.real(0));
      default -> null;
    };
  }

  /** In these two cases Java gives NaN. */
  private static double power(double x, double y) {
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
  }

  private static double inverseSinh(double x) {
    return x > 1e150 ? Math.log(x) + Math.log(2) : Math.log1p(x + x * x / (1 + Math.hypot(1, x)));
  }

  private static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Halves go away from zero. */
  private static double round(double x) {
    return Math.abs(x - truncate(x)) >= 0.5 ? truncate(x) + Math.copySign(1, x) : truncate(x);
  }

  /** Exact for a power of two. */
  private static double log2(double x) {
    int power = exponent(x) - 1;
    return power + Math.log(Math.scalb(x, -power)) / Math.log(2);
  }

  /** The power of two that leaves a fraction from 0.5 up to 1. */
  private static int exponent(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      return 0;
    }
    return Math.abs(x) < Double.MIN_NORMAL ? exponent(x * 0x1p64) - 64 : Math.getExponent(x) + 1;
  }

  private static double fraction(double x, long exponent, Memory memory) {
    memory.store(exponent, 4, exponent(x));
    return Math.scalb(x, -exponent(x));
  }

  private static double split(double x, Arguments call) {
    Type type = call.function().equals("modf") ? Type.F64 : Type.F32;
    call.store(1, type.size(), type.fromReal(truncate(x)));
    return Math.copySign(Double.isInfinite(x) ? 0 : x - truncate(x), x);
  }

  /** The workbench's {@code Math.rint} rounds a half upwards. */
  private static double roundToEven(double x) {
    return Math.abs(x - truncate(x)) == 0.5 ? 2 * round(x / 2) : round(x);
  }

  /** Rounds only once. The workbench's Java library has no {@code Math.fma}. */
  private static double fusedMultiplyAdd(double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return x * y + z;
    }
    if (!Double.isFinite(z)) {
      return z;
    }
    BigDecimal exact = new BigDecimal(x).multiply(new BigDecimal(y)).add(new BigDecimal(z));
    return exact.signum() == 0 ? x * y + z : exact.doubleValue();
  }
}
