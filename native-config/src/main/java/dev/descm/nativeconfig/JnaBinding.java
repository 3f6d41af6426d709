package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Function;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * A Fortran subroutine with netlib's signature, for machines where netlib's own native stub cannot
 * load. JNA copies each array in and out, which netlib does not.
 */
final class JnaBinding implements InvocationHandler {
  private final Function routine;

  private JnaBinding(Function routine) {
    this.routine = routine;
  }

  /** The signature is an interface of one method, and is named after its routine. */
  static <T> T of(Class<T> signature, SharedLibrary library) {
    String name = signature.getSimpleName().toLowerCase(Locale.ROOT);
    Function routine = library.function(name + "_");
    if (routine == null) {
      throw new IllegalStateException("the native library has no " + name);
    }
    return signature.cast(
        Proxy.newProxyInstance(
            signature.getClassLoader(), new Class<?>[] {signature}, new JnaBinding(routine)));
  }

  /** Fortran takes everything by reference, and then the length of each string. */
  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    List<Object> passed = new ArrayList<>();
    for (Object argument : arguments) {
      passed.add(byReference(argument));
    }
    for (Object argument : arguments) {
      if (argument instanceof String text) {
        passed.add((long) text.length());
      }
    }
    routine.invokeVoid(passed.toArray());
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof intW result) {
        result.val = ((int[]) passed.get(i))[0];
      } else if (arguments[i] instanceof doubleW result) {
        result.val = ((double[]) passed.get(i))[0];
      }
    }
    return null;
  }

  private static Object byReference(Object argument) {
    if (argument instanceof String text) {
      return (text + '\0').getBytes(US_ASCII);
    }
    if (argument instanceof Integer value) {
      return new int[] {value};
    }
    if (argument instanceof Double value) {
      return new double[] {value};
    }
    if (argument instanceof intW value) {
      return new int[] {value.val};
    }
    if (argument instanceof doubleW value) {
      return new double[] {value.val};
    }
    if (argument instanceof double[] || argument instanceof int[]) {
      return argument;
    }
    throw new UnsupportedOperationException("JNA does not pass a " + argument.getClass());
  }
}
